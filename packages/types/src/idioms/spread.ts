import type { Primitive } from "../basics/primitive.ts";
import type { _, IsPlaceholder } from "../fn/placeholder.ts";
import type { NamedKeys } from "../objects/members.ts";
import type { Simplify } from "../objects/simplify.ts";

/** What a spread copies from each member of a part: nothing from `false`, `null` and the like. */
type Source<Part> =
  [Part] extends [never] ? {}
  : Part extends Primitive ? {}
  : unknown extends Part ? {}
  : Part;

type NamedIn<Part> = Part extends unknown ? NamedKeys<Part> : never;
type IndexIn<Part> =
  Part extends unknown ?
    string extends keyof Part ?
      string
    : Exclude<keyof Part, NamedKeys<Part>>
  : never;

/** What a part may put under `Key`. For an index signature, that is every property it covers. */
type ValueIn<Part, Key> = Part extends unknown ? Required<Part>[keyof Part & Key] : never;

/** Reads from the last part back to the first that is sure to have the key. */
type Lookup<Parts extends readonly unknown[], Key extends PropertyKey, Later = never> =
  Parts extends readonly [...infer Earlier, infer Last] ?
    [Last] extends [{ [_ in Key]: unknown }] ?
      { sure: true; value: Later | ValueIn<Last, Key> }
    : Lookup<Earlier, Key, Later | ValueIn<Last, Key>>
  : // Optional and rest parts may be absent, so the key is sure only if a part before them has it.
    { sure: SureInStart<Parts, Key>; value: Later | ValueIn<Source<Parts[number]>, Key> };

type SureInStart<Parts, Key extends PropertyKey> =
  Parts extends readonly [infer First, ...infer Rest] ?
    [First] extends [{ [_ in Key]: unknown }] ?
      true
    : SureInStart<Rest, Key>
  : false;

type Combined<Parts extends readonly unknown[], Part = Source<Parts[number]>> = Simplify<
  { [Key in IndexIn<Part>]: ValueIn<Part, Key> } & {
    [Key in NamedIn<Part> as Lookup<Parts, Key>["sure"] extends true ? Key : never]: Lookup<
      Parts,
      Key
    >["value"];
  } & {
    [Key in NamedIn<Part> as Lookup<Parts, Key>["sure"] extends true ? never : Key]?: Lookup<
      Parts,
      Key
    >["value"];
  }
>;

type Sources<Parts extends readonly unknown[]> = { [Index in keyof Parts]: Source<Parts[Index]> };

type SpreadAll<Parts> =
  Parts extends readonly unknown[] ?
    0 extends 1 & Parts[number] ?
      Parts[number]
    : Combined<Sources<Parts>>
  : never;

/**
 * The type of `{ ...a, ...b }`, for two parts or a tuple of any number. A part that is a union, as in
 * `...(flag && { a })`, gives optional keys, so the result is one object however many parts are conditional.
 *
 * @example
 * ```ts
 * import type { Spread } from "twintype/types";
 *
 * type Two = Spread<{ a: 1; b: 1 }, { b?: 2 }>; //=> { a: 1; b: 1 | 2 }
 * type Many = Spread<[{ a: 1 }, { b: 2 } | false, { c: 3 } | undefined]>; //=> { a: 1; b?: 2; c?: 3 }
 * ```
 */
export type Spread<First, Second = _> =
  IsPlaceholder<Second> extends false ? SpreadAll<[First, Second]>
  : 0 extends 1 & First ? First
  : [First] extends [readonly unknown[]] ? SpreadAll<First>
  : SpreadAll<[First]>;
