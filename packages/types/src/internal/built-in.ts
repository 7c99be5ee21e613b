import type { Branded } from "./branded.ts";

/** The public `Primitive`, for the helpers on this floor. */
export type Scalar = string | number | bigint | boolean | symbol | null | undefined;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- calls, constructors and Function itself
export type Callable = Function;

/** What holds no other values: a search or a path ends here. */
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

/** Instances of whichever of these classes the environment declares. Every DOM node is an `EventTarget`. */
type HostObject<Name = HostClass> =
  Name extends keyof typeof globalThis ?
    (typeof globalThis)[Name] extends { prototype: infer Instance } ?
      unknown extends Instance ?
        never
      : Instance
    : never
  : never;

/** Promises, `Map`, `Set`, weak collections, buffers and typed arrays all carry this. */
interface Tagged {
  readonly [Symbol.toStringTag]: string;
}

export type Atom =
  | Scalar
  | void
  | Callable
  | Branded
  | Date
  | RegExp
  | Tagged
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | HostObject;

/**
 * What the deep utilities see in one member of a union. They look inside an "array" and an "object", and
 * leave an "atom" whole. Any `{ name; message }` fits `Error`, so an error is known by its `stack`.
 */
export type Nature<T> =
  unknown extends T ? "atom"
  : T extends Atom ? "atom"
  : T extends readonly unknown[] ?
    keyof T extends keyof unknown[] | `${number}` ?
      "array"
    : "atom"
  : [keyof T] extends [never] ? "atom"
  : T extends Error ?
    "stack" extends keyof T ?
      "atom"
    : "object"
  : "object";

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
