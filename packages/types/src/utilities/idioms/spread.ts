import type { Blank, Indexed, NamedKeys } from "../../internal/members.ts";
import type { List, Prefix } from "../../internal/tuple-shape.ts";
import type { Primitive } from "../basics/primitive.ts";
import type { _, IsPlaceholder } from "../fn/placeholder.ts";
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

type Write = [key: PropertyKey, value: unknown];

type WritesOf<Part, Open> =
  Part extends unknown ? WritesAt<Required<Part>, Extract<Open, keyof Part>> : never;
type WritesAt<Part, Key> = Key extends unknown ? [Key, Indexed<Part & {}, Key>] : never;

/** The keys that every member of a part is sure to write. */
type SureIn<Part, Key = NamedKeys<Part>> =
  Key extends unknown ?
    undefined extends Indexed<Blank<Part> & {}, Key> ?
      never
    : Key
  : never;

/** Optional and rest parts may be absent, so together they act as one conditional part. */
type Fixed<Parts extends List> =
  Parts extends readonly [...Prefix<Parts>, ...infer Rest] ? [...Prefix<Parts>, Rest[number] | undefined]
  : never;

/** Reads each part once, from the last. `Open` are the keys that no later part is sure to overwrite. */
type Gather<Parts extends List, Open, Writes = never> =
  Parts extends readonly [] ? { open: Open; writes: Writes }
  : Parts extends readonly [...infer Earlier, infer Last] ?
    Gather<Earlier, Exclude<Open, SureIn<Source<Last>>>, Writes | WritesOf<Source<Last>, Open>>
  : Gather<Fixed<Parts>, Open, Writes>;

// Part by part, or an `unknown` would swallow the others.
type Sources<Parts extends List> = { [Index in keyof Parts]: Source<Parts[Index]> }[number];

type Combined<Parts extends List, Part = Source<Sources<Parts>>> =
  Gather<Parts, NamedIn<Part>> extends { open: infer Open; writes: infer Writes extends Write } ?
    Simplify<
      { [Key in IndexIn<Part>]: ValueIn<Part, Key> } & {
        [Each in Writes as Exclude<Each[0], Open>]: Each[1];
      } & { [Each in Writes as Extract<Each[0], Open>]?: Each[1] }
    >
  : never;

type SpreadAll<Parts> =
  Parts extends List ?
    0 extends 1 & Parts[number] ?
      Parts[number]
    : Combined<Parts>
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
  First | Second extends unknown ?
    IsPlaceholder<Second> extends false ? SpreadAll<[First, Second]>
    : 0 extends 1 & First ? First
    : [First] extends [readonly unknown[]] ? SpreadAll<First>
    : SpreadAll<[First]>
  : never;
