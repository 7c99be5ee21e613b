import type { Contents } from "../../internal/contents.ts";
import type { Unmeasured } from "../../internal/unmeasured.ts";
import type { Sneaky } from "../constraints/sneaky.ts";
import type { IsEqual } from "../predicates/is-equal.ts";

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- one global name for every copy of the package
  namespace Twintype {
    /** The default registry of conversions. A plugin adds its own under a key of its own. */
    interface Conversions {}
  }
}

/**
 * States that a `From` can be turned into a `To`. Register it, at any nesting, in the global interface
 * `Twintype.Conversions` or in a registry of your own.
 *
 * @example
 * ```ts
 * import type { Conversion, ConvertibleTo } from "twintype/types";
 *
 * type Inches = { inches: number };
 * type Metres = { metres: number };
 *
 * declare global {
 *   namespace Twintype {
 *     interface Conversions {
 *       imperial: { inches: Conversion<Inches, Metres> };
 *     }
 *   }
 * }
 * type Length = ConvertibleTo<Metres>; //=> Metres | Inches
 * ```
 */
export interface Conversion<From = unknown, To = unknown> {
  readonly "~from": From;
  readonly "~to": To;
}

/** A conversion with its place in the registry, which tells two equal ones apart. */
export interface Entry<From = unknown, To = unknown, Place = unknown> extends Conversion<From, To> {
  readonly place: Place;
}

type MaxNesting = 16;

// Asked first, since listing every place in an unrelated recursive type would take exponential time.
type MayHoldAny<Level, Depth extends 0[] = []> =
  [Level] extends [never] ? false
  : [Extract<Level, Conversion>] extends [never] ?
    Depth["length"] extends MaxNesting ?
      false
    : MayHoldAny<Contents<Level>, [...Depth, 0]>
  : true;

type EntriesUnder<Group, Key, Place extends unknown[]> =
  Key extends keyof Group ? EntriesOf<Group[Key], [...Place, Key]> : never;

/** Every conversion in a registry. Whatever else it holds is passed over. */
export type EntriesOf<Registry, Place extends unknown[] = []> =
  unknown extends Registry ? never
  : Registry extends Conversion ? Entry<Registry["~from"], Registry["~to"], Place>
  : Place["length"] extends MaxNesting ? never
  : MayHoldAny<Registry> extends false ? never
  : Registry extends readonly unknown[] ?
    EntriesUnder<Registry, number extends Registry["length"] ? number : keyof Registry & `${number}`, Place>
  : Registry extends object ? EntriesUnder<Registry, keyof Registry, Place>
  : never;

type Repeats<One extends Entry, Other> =
  Other extends Conversion<One["~from"], One["~to"]> & { place: infer Place } ?
    [One["place"]] extends [Place] ? never
    : [IsEqual<One["~from"], Other["~from"]>, IsEqual<One["~to"], Other["~to"]>] extends [true, true] ?
      Pair<One["~from"], One["~to"]>
    : never
  : never;

type Pair<From, To> = [from: From, to: To];

type Repeated<All, One = All> = One extends Entry ? Repeats<One, All> : never;

/**
 * The `[from, to]` pairs that are registered in more than one place, or `never` if there are none.
 *
 * @example
 * ```ts
 * import type { Conversion, DuplicateConversions } from "twintype/types";
 *
 * interface Registry {
 *   core: [Conversion<string, number>, Conversion<number, string>];
 *   plugin: Conversion<string, number>;
 * }
 * type Twice = DuplicateConversions<Registry>; //=> [string, number]
 * ```
 */
export type DuplicateConversions<Registry = Twintype.Conversions> =
  // The guard of `unmeasured.ts`.
  [Unmeasured<Registry, Registry>, Registry, 0] extends (
    [Unmeasured<Registry, Registry>, NoInfer<Registry>, infer _]
  ) ?
    Sneaky<Registry, Repeated<EntriesOf<Registry>>, Pair<unknown, unknown>>
  : never;
