/** The public `Primitive`, for the helpers on this floor. A branded primitive fits it, and fits `object` too. */
export type Scalar = string | number | bigint | boolean | symbol | null | undefined;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- calls, constructors and Function itself
export type Callable = Function;

/** Where a path or a search for values ends. */
export type Leaf = Scalar | Callable;

type HostClass =
  | "Blob"
  | "EventTarget"
  | "Event"
  | "FormData"
  | "Headers"
  | "Request"
  | "Response"
  | "URL"
  | "URLSearchParams"
  | "ReadableStream"
  | "WritableStream";

/** The instance type of each global class of that name which the environment declares. */
export type GlobalInstance<Name> =
  Name extends keyof typeof globalThis ?
    (typeof globalThis)[Name] extends { prototype: infer Instance } ?
      unknown extends Instance ?
        never
      : Instance
    : never
  : never;

/** An object that the browser or Node provides. Every DOM node is an `EventTarget`. */
export type HostObject = GlobalInstance<HostClass>;

/** Promises, `Map`, `Set`, weak collections, buffers and typed arrays all carry this. */
interface Tagged {
  readonly [Symbol.toStringTag]: string;
}

/** An instance of a class of the language or the host, whose state is not in its properties. */
export type BuiltIn =
  Date | RegExp | Tagged | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | HostObject;

/**
 * Whether something that fits `Error` is one. Any `{ name; message }` fits, so an error must declare every key
 * of `Error`, and be a class or an interface: only an object literal's type fits a `Record` of `unknown`.
 */
export type IsError<T> =
  keyof Error extends keyof T ?
    T extends Record<string, unknown> ?
      false
    : true
  : false;

/** A `ReadonlyMap` or `ReadonlySet` as its mutable kind. Anything else, a subclass included, stays. */
export type Thawed<T> =
  T extends ReadonlyMap<infer Key, infer Value> ?
    ReadonlyMap<Key, Value> extends T ?
      Map<Key, Value>
    : T
  : T extends ReadonlySet<infer Item> ?
    ReadonlySet<Item> extends T ?
      Set<Item>
    : T
  : T;
