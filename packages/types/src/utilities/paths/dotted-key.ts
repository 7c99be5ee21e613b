import type { Stage } from "../../internal/generic.ts";
import type { Listing } from "./listing.ts";

interface ListEntries<Member, Value, Options> {
  listed: Listing<Member, Value, Options>;
  any: string;
}

type ListTable<T, Value, Options> = T extends unknown ? ListEntries<T, Value, Options> : never;

/**
 * The listing of the constraint of `T`, by the method of `by-constraint.ts`. Both entries are selected while `T` is
 * generic: the listed paths can be assigned, and what is read may be any string, since `T` may have more paths.
 */
type ListingByConstraint<T, Value, Options> = ListTable<T, Value, Options>[[T] extends [unknown] ? "listed"
: "any"];

interface Listings<T, Value, Options> {
  known: Listing<T, Value, Options>;
  /** The second part tells the compiler that the paths to a value are among all the paths. */
  generic: ListingByConstraint<T, Value, Options> & ListingByConstraint<T, unknown, Options>;
}

/**
 * The union of the paths of `T`. Where a type recurs or is very large, the tail is left open, as in
 * `` `up.${string}` ``, so no valid path is rejected; `ValidPath` is exact there too. With `{ length: false }`,
 * the `length` of arrays is left out.
 *
 * An index is listed with dots. The union is exact for a finite type of up to 20 levels. In a deeper or recursive type,
 * a tail opens where a type recurs, after 10 levels, or after two levels that each have several endless keys.
 *
 * A type is too large to list if about 4,000 of its paths lead to an object or an array, or 1,500 of those go through
 * an array or a record, or one level has over 50 objects that each hold over 50 more. Then the first level is listed,
 * with any further levels that stay within 500 such paths, and the tails are open. The other path types are still
 * exact.
 *
 * @example
 * ```ts
 * import type { DottedKey } from "twintype/types";
 *
 * type Flat = DottedKey<{ foo: { bar: string } | { baz: number } }>; //=> "foo" | "foo.bar" | "foo.baz"
 * type List = DottedKey<{ tags: string[] }>; //=> "tags" | `tags.${number}` | "tags.length"
 * type Fields = DottedKey<{ tags: string[] }, { length: false }>; //=> "tags" | `tags.${number}`
 *
 * type Dir = { name: string; up?: Dir };
 * type Open = DottedKey<Dir>; //=> "name" | "up" | `up.${string}`
 * ```
 */
export type DottedKey<T, Options extends { length?: boolean } = {}> = DottedKeyByValue<T, unknown, Options>;

/**
 * The paths in `DottedKey<T>` whose declared type fits `Value`. Nothing is known of an open tail, so it is
 * left out unless `Value` is `unknown`.
 *
 * It fits `DottedKey<T>`, whatever `T` and `Value` are.
 *
 * @example
 * ```ts
 * import type { DottedKeyByValue } from "twintype/types";
 *
 * type User = { name: string; age: number; pets: { name: string }[] };
 * type Text = DottedKeyByValue<User, string>; //=> "name" | `pets.${number}.name`
 * ```
 */
export type DottedKeyByValue<T, Value, Options extends { length?: boolean } = {}> =
  [T, Value, Options] extends [unknown, unknown, unknown] ?
    // `keyof`, or a `Value` of `unknown` would absorb a generic `T`.
    Listings<T, Value, Options>[Stage<keyof T | keyof Value | keyof Options>]
  : // This branch is never taken. Its `string` tells the compiler that an argument of this type keeps its literal.
    string & Listings<T, Value, Options>["generic"];
