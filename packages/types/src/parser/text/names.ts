// The names in an error message, as packages/parsec/src/errors/names.ts writes them.
import type { IsUnion } from "../../utilities/predicates/is-union.ts";
import type { Latin1 } from "./latin1.ts";
import type { ReplaceAll } from "../../utilities/strings/replace.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Overloads } from "../../utilities/unions/convert.ts";
import type { First, IsOneLiteral } from "./text.ts";

export type EndOfInput = "end of input";

/** A text as an error message shows it. */
export type Quote<Text extends string> =
  Text extends `${string}${"\t" | "\n" | "\r"}${string}` ?
    `'${ReplaceAll<ReplaceAll<ReplaceAll<Text, "\t", "\\t">, "\n", "\\n">, "\r", "\\r">}'`
  : `'${Text}'`;

/** A label or a reason. A union of them stands for one name that is not known, and not for several. */
export type NameFrom<Given> = IsOneLiteral<Given> extends true ? Given & string : string;

type Preceding<Character extends string> =
  Latin1 extends `${infer Head}${Character}${string}` ? Head : Latin1;

type Unpreceded<Character extends string, All extends string> =
  Character extends unknown ?
    Preceding<Character> extends `${string}${All}${string}` ?
      never
    : Character
  : never;

/** The checker cannot order characters beyond Latin-1, and takes any one of those. */
type Least<Characters extends string> =
  Overloads<Unpreceded<Characters, Characters>> extends () => infer One ? One : never;

type WithoutPrefix<Head extends string, Names> = Names extends `${Head}${infer Rest}` ? Rest : never;

/**
 * Adds `Names`, each after `Head`, to `Sorted` in order. It branches on one character at a time. Past `Most` names, if that is a
 * number, it gives an array.
 */
export type Sort<
  Names extends string,
  Most extends string = "all",
  Head extends string = "",
  Sorted extends string[] = [],
> =
  [Names] extends [never] ? Sorted
  : Most extends `${Sorted["length"]}` ? string[]
  : IsUnion<Names> extends false ? [...Sorted, `${Head}${Names}`]
  : "" extends Names ? Sort<Exclude<Names, "">, Most, Head, [...Sorted, Head]>
  : Least<First<Names>> extends infer Lead extends string ?
    [Names] extends [`${Lead}${string}`] ? Sort<WithoutPrefix<Lead, Names>, Most, `${Head}${Lead}`, Sorted>
    : Sort<WithoutPrefix<Lead, Names>, Most, `${Head}${Lead}`, Sorted> extends infer More extends string[] ?
      Sort<Exclude<Names, `${Lead}${string}`>, Most, Head, More>
    : never
  : never;

type Enumerate<Names, Written extends string = ""> =
  Names extends [infer Only extends string] ? `${Written}${Only}`
  : Names extends [infer One extends string, infer Other extends string] ? `${Written}${One} or ${Other}`
  : Names extends [infer Next extends string, ...infer Rest] ? Enumerate<Rest, `${Written}${Next}, `>
  : "nothing";

type AreWide<Names extends string> = Names extends unknown ? IsWideKey<Names> : never;

/** A union of names, sorted and written as "a, b or c". */
export type ListNames<Names extends string> = true extends AreWide<Names> ? string : Enumerate<Sort<Names>>;
