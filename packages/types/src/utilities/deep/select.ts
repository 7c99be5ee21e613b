import type { Nature } from "../../internal/built-in.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { DottedKey } from "../paths/dotted-key.ts";

type Segment<Key> = `${Key & (string | number)}`;

/** What is left of the paths that go through `Key`. */
type Below<Paths, Key> = Paths extends `${Segment<Key>}.${infer Rest}` ? Rest : never;

type Ends<Paths, Key> =
  Key extends symbol ? false
  : Segment<Key> extends Paths ? true
  : false;

/** One key of an index signature cannot be picked alone, so naming it keeps the signature. */
type Takes<Paths, Key extends PropertyKey> =
  Ends<Paths, Key> extends true ? true
  : IsWideKey<Key> extends false ? false
  : [Exclude<Extract<Paths, Segment<Key>>, `${string}.${string}`>] extends [never] ? false
  : true;

type Reaches<Paths, Key extends PropertyKey> = [Below<Paths, Key>] extends [never] ? Takes<Paths, Key> : true;

type PickAt<Value, Paths, Key extends PropertyKey> =
  Takes<Paths, Key> extends true ? Value
  : [Below<Paths, Key>] extends [never] ? unknown
  : Picked<Value, Below<Paths, Key>>;

type Picked<T, Paths> =
  T extends unknown ?
    Nature<T> extends "object" ?
      { [Key in keyof T as Reaches<Paths, Key> extends true ? Key : never]: PickAt<T[Key], Paths, Key> }
    : Nature<T> extends "array" ?
      { [Index in keyof T]: PickAt<T[Index], Paths | AtIndex<Paths, Index>, Index> }
    : T
  : never;

/** A path through `${number}` goes through each position of a tuple. */
type AtIndex<Paths, Index> =
  Paths extends `${infer First}.${infer Rest}` ?
    `${number}` extends First ?
      `${Segment<Index>}.${Rest}`
    : never
  : never;

type OmitAt<Value, Paths> = [Paths] extends [never] ? Value : Omitted<Value, Paths>;

type Omitted<T, Paths> =
  T extends unknown ?
    Nature<T> extends "object" ?
      { [Key in keyof T as Ends<Paths, Key> extends true ? never : Key]: OmitAt<T[Key], Below<Paths, Key>> }
    : Nature<T> extends "array" ?
      {
        [Index in keyof T]: Ends<Paths, Index> extends true ? unknown
        : OmitAt<T[Index], Below<Paths | AtIndex<Paths, Index>, Index>>;
      }
    : T
  : never;

/**
 * Keeps only what the dotted `Paths` lead to, with the modifiers on the way. `${number}` stands for the
 * elements of an array. A tuple keeps its length, with `unknown` at the other positions.
 *
 * @example
 * ```ts
 * import type { DeepPick } from "twintype/types";
 *
 * type User = { id: 1; home?: { city: 2; zip: 3 }; pets: { name: 4; age: 5 }[] };
 * type Card = DeepPick<User, "home.city" | `pets.${number}.name`>; //=> { home?: { city: 2 }; pets: { name: 4 }[] }
 * ```
 */
export type DeepPick<T, Paths extends DottedKey<T>> =
  T | Paths extends unknown ?
    T extends unknown ?
      Picked<T, Paths>
    : never
  : never;

/**
 * Removes what the dotted `Paths` lead to. `${number}` stands for the elements of an array. A removed
 * position of a tuple becomes `unknown`.
 *
 * @example
 * ```ts
 * import type { DeepOmit } from "twintype/types";
 *
 * type Safe = DeepOmit<{ user: { name: 1; password: 2 } }, "user.password">; //=> { user: { name: 1 } }
 * ```
 */
export type DeepOmit<T, Paths extends DottedKey<T>> =
  T | Paths extends unknown ?
    T extends unknown ?
      Omitted<T, Paths>
    : never
  : never;
