// A path is text, and a key may itself hold a dot or a bracket. So where one key ends depends on the type.

import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Child, DeclaredInMembers, KeyWithDot, PathKey } from "./step.ts";

/**
 * A way to read the start of a path. Unless the key ends the path, there is also the rest of the path, and the text
 * that was taken to reach it.
 */
export type Reading = [key: string, rest?: string, taken?: string];

type BySegment<Path extends string> =
  Path extends `${infer Key}.${infer Rest}` ? [Key, Rest, `${Key}.`] : [Path];

type ByDottedKey<Path extends string, Key> =
  Key extends string ?
    Path extends Key ? [Path]
    : IsWideKey<Key> extends true ? never
    : Path extends `${Key}.${infer Rest}` ? [Key, Rest, `${Key}.`]
    : never
  : never;

/** The first segment, if it is a key of `T`. */
type ByOwnSegment<T, Path extends string> = Extract<BySegment<Path>, { 0: `${PathKey<T>}` }>;

/** Where a declared key spans segments, the first segment alone counts only if it is a key too. */
type ByDots<T, Path extends string, Dotted = ByDottedKey<Path, KeyWithDot<T>>> =
  [Dotted] extends [never] ? BySegment<Path>
  : Dotted | (string extends PathKey<T> ? never : ByOwnSegment<T, Path>);

/** A path that starts with an index in brackets, as `[0].b` does. */
type ByIndex<Path> =
  Path extends `[${infer Index extends `${number}`}]${infer After}` ?
    After extends "" ? [Index]
    : After extends `.${infer Rest}` ? [Index, Rest, `[${Index}].`]
    : After extends `[${string}` ? [Index, After, `[${Index}]`]
    : never
  : never;

/** A path whose first segment has an index in brackets, as `a[0].b` does. */
type ByBracket<Path> =
  Path extends `${infer Name}[${infer After}` ?
    Name extends "" ? ByIndex<Path>
    : Name extends `${string}.${string}` ? never
    : [ByIndex<`[${After}`>] extends [never] ? never
    : [Name, `[${After}`, Name]
  : never;

/** A key with a dot that an index follows, as in `x.y[0]`. */
type ByIndexedDottedKey<Path, Key> =
  Key extends string ?
    Path extends `${Key}[${infer After}` ?
      [Key, `[${After}`, Key]
    : never
  : never;

type HasElements<T> = "0" extends `${PathKey<T>}` ? true : false;

/** A record admits the whole of `a[0]` as a key. That is the reading only if it is declared, or `a` has no elements. */
type InRecord<T, Path extends string, Bracket> =
  BySegment<Path> extends { 0: DeclaredInMembers<T> } ? ByDots<T, Path>
  : Bracket extends { 0: infer Name extends string } ?
    HasElements<Child<T, Name>> extends true ?
      Bracket
    : ByDots<T, Path>
  : never;

type WithBrackets<T, Path extends string, Bracket = ByBracket<Path>> =
  | ByIndexedDottedKey<Path, KeyWithDot<T>>
  | ([Bracket] extends [never] ? ByDots<T, Path>
    : string extends PathKey<T> ? InRecord<T, Path, Bracket>
    : Bracket | ByDottedKey<Path, KeyWithDot<T>> | ByOwnSegment<T, Path>);

/** Every way to read the start of `Path` in `T`. There is at least one, though its key may not exist. */
export type Readings<T, Path extends string> =
  Path extends `${string}[${string}` ? WithBrackets<T, Path> : ByDots<T, Path>;
