import type { IsPlainArray, List } from "../../internal/tuple-shape.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { EntriesOf, Entry } from "./registry.ts";

/** The entries whose result fits `Targets`, as it is or, for a compound, element by element. */
type Leading<Candidate, Targets, All> =
  Candidate extends Entry ?
    [Candidate["~to"]] extends [Targets] ? Candidate
    : [Candidate["~to"]] extends [List] ?
      // The elements do without this entry, so that the question cannot come back to itself.
      [Candidate["~to"]] extends [Compounds<Targets, Exclude<All, Candidate>>] ?
        Candidate
      : never
    : never
  : never;

/** Adds the sources of `Targets` until there are no more. An entry is used once, so a cycle ends. */
type Sources<Targets, All, Unused = All, Used = Leading<Unused, Targets, All>> =
  [Used] extends [never] ? Targets : Sources<Targets | (Used & Entry)["~from"], All, Exclude<Unused, Used>>;

type Reach<To, All, Nesting extends 0[] = []> =
  unknown extends To ? To : Compounds<Sources<To, All>, All, Nesting>;

// A compound may hold itself, so its elements must wait until they are needed. The compiler defers a tuple
// or an array that is written out, but not a mapped one: hence a line for each common shape.
type Compounds<T, All, Nesting extends 0[] = []> =
  T extends List ?
    T extends readonly [unknown] ? readonly [Reach<T[0], All>]
    : T extends readonly [unknown, unknown] ? readonly [Reach<T[0], All>, Reach<T[1], All>]
    : T extends readonly [unknown, unknown, unknown] ?
      readonly [Reach<T[0], All>, Reach<T[1], All>, Reach<T[2], All>]
    : T extends readonly [unknown, unknown, unknown, unknown] ?
      readonly [Reach<T[0], All>, Reach<T[1], All>, Reach<T[2], All>, Reach<T[3], All>]
    : IsPlainArray<T> extends true ? readonly Reach<T[number], All>[]
    : T extends readonly [unknown, ...infer Rest] ?
      IsPlainArray<Rest> extends true ?
        readonly [Reach<T[0], All>, ...Reach<Rest[number], All>[]]
      : Unrolled<T, All, Nesting>
    : Unrolled<T, All, Nesting>
  : T;

type MaxUnrolled = 8;

/** Any other shape is mapped at once, and so can nest in itself only a fixed number of times. */
type Unrolled<T, All, Nesting extends 0[]> =
  Nesting["length"] extends MaxUnrolled ? Readonly<T>
  : { readonly [Index in keyof T]: Reach<T[Index], All, [...Nesting, 0]> };

/**
 * Everything that reaches `To` through registered conversions, `To` included. A tuple or an array is a
 * compound: each of its elements may be anything that reaches that element's type.
 *
 * Conversions may form cycles, and may be registered at any nesting up to 16. The last argument is a registry of your
 * own, in place of the global one.
 *
 * A compound of up to four elements, an array, or one element and a rest may nest in itself without a limit of its own.
 * Other shapes nest 8 deep. The compiler stops comparing two recursive types after three alike levels, so it can miss a
 * wrong leaf below that in a compound that is written as a type. An array literal is checked in full.
 *
 * @example
 * ```ts
 * import type { Conversion, ConvertibleTo } from "twintype/types";
 *
 * interface Solids {
 *   cube: Conversion<"cube", "mesh">;
 *   moved: Conversion<readonly ["matrix", "mesh"], "mesh">;
 * }
 * const twice: ConvertibleTo<"mesh", Solids> = ["matrix", ["matrix", "cube"]];
 * const wrong: ConvertibleTo<"mesh", Solids> = "cone"; //! is not assignable
 * ```
 */
export type ConvertibleTo<To, Registry = Twintype.Conversions> =
  [Unmeasured<To, Registry>, To, Registry, 0] extends (
    [Unmeasured<To, Registry>, NoInfer<To>, NoInfer<Registry>, infer _]
  ) ?
    Sneaky<To | Registry, Reach<To, EntriesOf<Registry>>, unknown>
  : never;
