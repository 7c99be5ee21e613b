import type { Contents, Known } from "../../internal/contents.ts";
import type { Throw } from "./throw.ts";

type MaxDepth = 100;

type Gather<Level, Found = never, Depth extends 0[] = []> =
  [Level] extends [never] ? Found
  : Depth["length"] extends MaxDepth ? Found
  : Gather<Contents<Level>, Found | Extract<Level, Throw>, [...Depth, 0]>;

interface Search<T> {
  found: Gather<Known<T>>;
}

/** What `CollectThrows` reads in place of `Search` while `T` is generic, or the compiler would unroll the search without end. */
interface Bound {
  [key: string]: Throw;
}

/**
 * The union of every `Throw` in `T` and in the objects, arrays, promises, maps and sets that it holds, down
 * to 100 levels. It is `never` if there are none.
 *
 * @example
 * ```ts
 * import type { CollectThrows, Throw } from "twintype/types";
 *
 * type Report = { id: Throw<"no id">; rows: [1, { at: Throw<"no date"> }] };
 * type Errors = CollectThrows<Report>; //=> Throw<"no id"> | Throw<"no date">
 * ```
 */
export type CollectThrows<T> =
  [T, 0] extends [unknown, infer _] ? (Bound & Search<T>)[keyof T extends unknown ? "found" : string] : never;
