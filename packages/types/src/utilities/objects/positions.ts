import type { Like, List, PresentAt } from "../../internal/tuple-shape.ts";
import type { WithoutFirst } from "../tuples/ends.ts";

/** The positions of `T` that `Keys` name, in either spelling. */
export type Positions<T, Keys = number> = Extract<keyof T, `${Keys & (number | `${number}`)}`>;

type Rebuild<T extends List, Needed, Done extends List = []> =
  "0" extends keyof T ?
    Rebuild<
      WithoutFirst<T>,
      Exclude<Needed, `${Done["length"]}`>,
      [Needed] extends [never] ? [...Done, PresentAt<T, "0">?] : [...Done, PresentAt<T, "0">]
    >
  : [...Done, ...T];

/**
 * `T`, required up to the last of the `Needed` positions and optional after it. A tuple with elements after
 * its rest element can have no optional one.
 */
export type RequiredThrough<T extends List, Needed> =
  [number, T] extends [T["length"], readonly [...List, unknown]] ? T
  : Rebuild<T, Needed> extends infer Items extends List ? Like<T, Items>
  : never;
