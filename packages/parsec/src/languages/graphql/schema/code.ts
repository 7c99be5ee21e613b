// Takes the strings and the comments out of a text. What is left is its *code*, in which a search cannot mistake a
// description for a definition. Nothing in a string matters to a query's type, not even a default value.
import type { Defer, Result, Sealed, x1e9 } from "@twintype/types";
import type { Times4, Times16 } from "./patterns.ts";
import type { Before } from "./text.ts";

/** `Open` starts the string or the comment in which the text ended, if any. `Removed` is what was in the others. */
interface Stripped<Code, Open = "", Removed = ""> {
  code: Code;
  open: Open;
  removed: Removed;
}

type AnyStripped = Stripped<string, string, string>;

/** Reads one string or comment at a time, as a lexer does. */
type Scan<Text, Done extends string, Removed extends string> =
  Text extends `${infer Code}"${infer Rest}` ?
    Code extends `${string}#${string}` ? Comment<Text, Done, Removed>
    : Rest extends `""${infer Inside}` ? Block<Inside, `${Done}${Code}`, Removed>
    : Quoted<Rest, `${Done}${Code}`, Removed>
  : Text extends `${string}#${string}` ? Comment<Text, Done, Removed>
  : Result<Stripped<`${Done}${Text & string}`, "", Removed>>;

type Comment<Text, Done extends string, Removed extends string> = Defer<
  Text extends `${infer Code}#${infer Rest}` ?
    Before<Before<Rest, "\n">, "\r"> extends infer Line extends string ?
      Rest extends Line ? Result<Stripped<`${Done}${Code}`, "#", `${Removed}${Line}`>>
      : Rest extends `${Line}${infer After}` ? Scan<After, `${Done}${Code}`, `${Removed}${Line}`>
      : never
    : never
  : never
>;

type Block<Inside, Done extends string, Removed extends string> = Defer<
  Inside extends `${infer Content}"""${infer After}` ?
    Content extends `${string}\\` ?
      Block<After, Done, Removed>
    : Scan<After, `${Done} `, Removed>
  : Result<Stripped<Done, '""" ', Removed>>
>;

type Quoted<Inside, Done extends string, Removed extends string> = Defer<
  Inside extends `${infer Content}"${infer After}` ?
    Content extends `${string}\\` ?
      Inside extends `${infer Plain}\\${infer _Escaped}${infer Rest}` ?
        Quoted<Rest, Done, `${Removed}${Plain}`>
      : never
    : Scan<After, `${Done} `, `${Removed}${Content}`>
  : Result<Stripped<Done, '" ', `${Removed}${Inside & string}`>>
>;

/** Blanks that stand where a block string was. They are unusual enough to be recognised again. */
type Gap = "\t,\t";
type Pair = `"""${string}"""`;

/** Takes every `"""` for the start or the end of a block string, and so can drop eight in one match. */
type DropBlocks<Text, Done extends string> = Defer<
  Text extends (
    `${infer A}${Pair}${infer B}${Pair}${infer C}${Pair}${infer D}${Pair}${infer E}${Pair}${infer F}${Pair}${infer G}${Pair}${infer H}${Pair}${infer Rest}`
  ) ?
    DropBlocks<
      Rest,
      `${Done}${A}${Gap}${B}${Gap}${C}${Gap}${D}${Gap}${E}${Gap}${F}${Gap}${G}${Gap}${H}${Gap}`
    >
  : Result<DropFew<Text, Done>>
>;

type DropFew<Text, Done extends string> =
  Text extends `${infer Code}${Pair}${infer Rest}` ? DropFew<Rest, `${Done}${Code}${Gap}`>
  : `${Done}${Text & string}`;

/** Takes every `"` for the start or the end of a quoted string. Code that has a comment or an escape needs `Scan`. */
type DropQuoted<Text, Done extends string, Removed extends string> =
  Text extends `${infer A}"${infer One}"${infer B}"${infer Two}"${infer Rest}` ?
    Defer<DropQuoted<Rest, `${Done}${A} ${B} `, `${Removed}${One}${Two}`>>
  : Scan<Text, Done, Removed>;

type NeedsScan = `${string}#${string}` | `${string}\\${string}` | `${string}"""${string}`;

type StripRest<Text> =
  Text extends NeedsScan ? x1e9<Scan<Text, "", "">>
  : Text extends `${string}"${string}` ? x1e9<DropQuoted<Text, "", "">>
  : Stripped<Text>;

/**
 * If `DropBlocks` was wrong about a `"""`, the first one that it was wrong about was escaped, or was in a comment or
 * a quoted string. A gap then shows up among what was removed, and the text is read again with care.
 */
type Strip<Text> =
  Text extends `${string}\\"""${string}` ? x1e9<Scan<Text, "", "">>
  : StripRest<x1e9<DropBlocks<Text, "">>> extends infer Quick extends AnyStripped ?
    Quick["removed"] extends `${string}${Gap}${string}` ?
      x1e9<Scan<Text, "", "">>
    : Quick
  : never;

/** Strips one more chunk. `Earlier` is what the chunks before it gave. */
type Append<Earlier extends AnyStripped, Chunk extends string> =
  Strip<`${Earlier["open"]}${Chunk}`> extends infer Latest extends AnyStripped ?
    Stripped<`${Earlier["code"]}${Latest["code"]}`, Latest["open"]>
  : never;

/** Each step of `Strip` copies the text that is left, so it is given short chunks, of eight closing braces. */
type StripChunks<Text extends string, Earlier extends AnyStripped> =
  Text extends (
    `${infer A}}${infer B}}${infer C}}${infer D}}${infer E}}${infer F}}${infer G}}${infer H}}${infer Rest}`
  ) ?
    StripChunks<Rest, Append<Earlier, `${A}}${B}}${C}}${D}}${E}}${F}}${G}}${H}}`>>
  : Append<Earlier, Text>;

type Stretch = Times16<Times16<`${string}}`>>;

/** For the same reason, the chunks of a very long text are taken from one stretch of it at a time. */
type StripStretches<Text extends string, Open extends string, Done extends string> =
  Text extends `${Stretch}${infer Rest}` ?
    Text extends `${infer Head}${Rest}` ?
      StripChunks<Head, Stripped<"", Open>> extends infer Latest extends AnyStripped ?
        StripStretches<Rest, Latest["open"], `${Done}${Latest["code"]}`>
      : never
    : never
  : StripChunks<Text, Stripped<"", Open>> extends infer Last extends AnyStripped ? `${Done}${Last["code"]}\n`
  : never;

type Long = `${Times4<Times16<`${string}}`>>}${string}`;

/** The code of each text. It starts and ends with a line break, so that every word has a boundary on both sides. */
export type CodeOf<Texts> =
  Texts extends Long ? Sealed<StripStretches<Texts, "", "\n">>
  : Texts extends string ? `\n${Sealed<Strip<Texts>>["code"]}\n`
  : never;
