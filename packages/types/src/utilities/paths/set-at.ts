import type { Leaf } from "../../internal/built-in.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Get, IsPath } from "./get.ts";

type Put<Old, Rest, Value> = Rest extends string ? Rewrite<Old, Rest, Value> : Value;

/** A segment that covers the key replaces its value. One entry of an index signature only adds to it. */
type PutSegment<Old, Key extends string, Segment, Rest, Value> =
  Key extends Segment ? Put<Old, Rest, Value>
  : Segment extends Key ? Old | Put<Old, Rest, Value>
  : Old;

type RewriteKey<Old, Key extends string, Path, Value> =
  [IsWideKey<Key>, Key] extends [false, `${string}.${string}`] ?
    Path extends Key ? Value
    : Path extends `${Key}.${infer Rest}` ? Rewrite<Old, Rest, Value>
    : Old
  : Path extends `${infer Segment}.${infer Rest}` ? PutSegment<Old, Key, Segment, Rest, Value>
  : PutSegment<Old, Key, Path, undefined, Value>;

type Rewrite<T, Path extends string, Value> =
  unknown extends T ? T
  : T extends Leaf ? T
  : { [Key in keyof T]: Key extends string | number ? RewriteKey<T[Key], `${Key}`, Path, Value> : T[Key] };

/**
 * `T` with `Value` as the type at a path. Modifiers stay, and so do union members that lack the path.
 * A `${number}` segment changes every element of an array; one index adds to the element type.
 *
 * A path that does not exist gives a `Throw`, and one too wide to follow gives `unknown`.
 *
 * @example
 * ```ts
 * import type { SetAt } from "twintype/types";
 *
 * type Wire = { id: 1; lines: { at: string }[] };
 * type Read = SetAt<Wire, `lines.${number}.at`, Date>; //=> { id: 1; lines: { at: Date }[] }
 * ```
 */
export type SetAt<T, Path extends string, Value> =
  T | Path extends unknown ?
    Path extends unknown ?
      IsPath<T, Path> extends true ?
        Rewrite<T, Path, Value>
      : Get<T, Path>
    : never
  : never;
