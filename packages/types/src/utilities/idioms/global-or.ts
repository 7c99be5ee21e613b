type Constructed<Value> = Value extends abstract new (...args: never) => infer Instance ? Instance : Value;

// `Buffer` declares no prototype of its own, and its constructors are narrower than what `isBuffer` proves.
type Guarded<Value, Name extends string> =
  Value extends { [_ in `is${Name}`]: (value: unknown) => value is infer Instance } ? Instance
  : Constructed<Value>;

type InstanceOr<Value, Name extends string> =
  Value extends { prototype: infer Instance } ?
    unknown extends Instance ?
      Guarded<Value, Name>
    : Instance
  : Value;

/**
 * The global type of that name where the environment declares it, and `Fallback` where it does not. For a
 * class it is the instance type; for any other global variable, the type of its value.
 *
 * @example
 * ```ts
 * import type { GlobalOr } from "twintype/types";
 *
 * type Bytes = GlobalOr<"Buffer", Uint8Array>;
 * type Present = GlobalOr<"Date", string>; //=> Date
 * type Absent = GlobalOr<"Teleporter", string>; //=> string
 * ```
 */
export type GlobalOr<Name extends string, Fallback = never> =
  string extends Name ? Fallback
  : Name extends keyof typeof globalThis ? InstanceOr<(typeof globalThis)[Name], Name>
  : Fallback;
