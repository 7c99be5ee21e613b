import type { Leaf } from "../../internal/built-in.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { IsUnion } from "../predicates/is-union.ts";
import type { Child, KeyOf } from "./step.ts";

/** Stands for `any`: it has every key, and nothing to list below them. */
interface Anything {
  [key: string]: never;
}

/** The members of `T` that a path can enter. */
type Branches<T> =
  unknown extends T ?
    0 extends 1 & T ?
      Anything
    : never
  : T extends Leaf ? never
  : T;

type At<T, Key> =
  Key extends keyof T & string ? T[Key]
  : Key extends string | number ? Child<T, Key>
  : never;

type Below<T, Key> = Key extends unknown ? Branches<At<T, Key>> : never;

// One indexed access reads all the values, unless an index signature, `any` or `unknown` would hide some.
type BelowMember<T, Values = T[keyof T & (string | number)]> =
  number extends keyof T ? Below<T, KeyOf<T>>
  : unknown extends Values ? Below<T, KeyOf<T>>
  : Branches<Values>;

type NextLevel<T> = T extends unknown ? BelowMember<T> : never;

type MaxDepth = 20;

/**
 * Whether every path of `T` ends within the depth limit. It counts levels and compares no types, because
 * the compiler calls two types equal once they look alike for a few levels.
 */
type IsFinite<T, Depth extends 0[] = []> =
  [T] extends [never] ? true
  : Depth["length"] extends MaxDepth ? false
  : IsFinite<NextLevel<T>, [...Depth, 0]>;

// Unconstrained on purpose: to prove that a recursive `Tail` is a string, the compiler would unroll it.
// A tail carries its own first dot, or the key `string` of a record would swallow the paths below it.
type Prefix<Dot extends string, Key, Tail> = `${Dot}${Key & (string | number)}${Tail & string}`;

/** The empty tail, if a path that is to hold a `Value` may end at `Key`. */
type Stop<T, Key, Value> =
  unknown extends Value ? ""
  : [At<T, Key>] extends [Value] ? ""
  : never;

/** Every path of a finite type. It takes no context, so a type used in many places is listed once. */
type Every<T, Value, Dot extends string, Key = KeyOf<T>> =
  Key extends unknown ? Prefix<Dot, Key, Stop<T, Key, Value> | Every<Below<T, Key>, Value, ".">> : never;

type EndlessKey<T, Key = KeyOf<T>> =
  Key extends unknown ?
    IsFinite<Below<T, Key>> extends true ?
      never
    : [Key]
  : never;

type Recurs<T, Above> = [Extract<T, Above> | Extract<Above, T>] extends [never] ? false : true;

// Each level with several endless keys multiplies the number of paths, so only this many are listed.
type MaxForks = 2;
type MaxEndlessDepth = 10;

type OpenTail<Value, Dot extends string> = unknown extends Value ? `${Dot}${string}` : never;

type List<T, Value, Dot extends string, Above = never, Forks extends 0[] = [], Depth extends 0[] = []> =
  IsFinite<T> extends true ? Every<T, Value, Dot>
  : Forks["length"] extends MaxForks ? OpenTail<Value, Dot>
  : Depth["length"] extends MaxEndlessDepth ? OpenTail<Value, Dot>
  : Recurs<T, Above> extends true ? OpenTail<Value, Dot>
  : ListKeys<
      T,
      Value,
      Dot,
      KeyOf<T>,
      Above | T,
      IsUnion<EndlessKey<T>> extends true ? [...Forks, 0] : Forks,
      [...Depth, 0]
    >;

type ListKeys<T, Value, Dot extends string, Key, Above, Forks extends 0[], Depth extends 0[]> =
  Key extends unknown ?
    Prefix<Dot, Key, Stop<T, Key, Value> | List<Below<T, Key>, Value, ".", Above, Forks, Depth>>
  : never;

/**
 * The union of the paths of `T`. It is exact for a finite type of up to 20 levels. Where a type recurs, the
 * tail is left open, as in `` `up.${string}` ``, so no valid path is rejected; `ValidPath` is exact there too.
 *
 * @example
 * ```ts
 * import type { DottedKey } from "twintype/types";
 *
 * type Flat = DottedKey<{ foo: { bar: string } | { baz: number } }>; //=> "foo" | "foo.bar" | "foo.baz"
 * type List = DottedKey<{ tags: string[] }>; //=> "tags" | `tags.${number}` | "tags.length"
 *
 * type Dir = { name: string; up?: Dir };
 * type Open = DottedKey<Dir>; //=> "name" | "up" | `up.${string}`
 * ```
 */
export type DottedKey<T> = DottedKeyByValue<T, unknown>;

/**
 * The paths in `DottedKey<T>` whose declared type fits `Value`. Nothing is known of an open tail, so it is
 * left out unless `Value` is `unknown`.
 *
 * @example
 * ```ts
 * import type { DottedKeyByValue } from "twintype/types";
 *
 * type User = { name: string; age: number; pets: { name: string }[] };
 * type Text = DottedKeyByValue<User, string>; //=> "name" | `pets.${number}.name`
 * ```
 */
export type DottedKeyByValue<T, Value> =
  // `string &` tells the compiler, while `T` is generic, that an argument of this type keeps its literal.
  [Unmeasured<T, Value>, T, Value, 0] extends [Unmeasured<T, Value>, T, Value, infer _] ?
    string & Sneaky<T, List<Branches<T>, Value, "">, unknown>
  : never;
