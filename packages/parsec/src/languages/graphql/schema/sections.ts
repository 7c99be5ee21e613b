// Cuts a schema into *sections*: runs of whole definitions, each a schema text in its own right. Only the sections
// that mention a name are ever read further, so a query pays for a few of them, whatever the size of the schema.
//
// A `}` at the start of a line usually ends a definition, but it may be inside a description. So a cut is made only
// where the text that follows proves it safe. A schema that offers no such proof stays in one piece: slower, as exact.
import type { Blank, Boundary, Times16, Trim } from "./text.ts";

export type TypeKeyword = "type" | "interface" | "enum" | "input" | "union" | "scalar";
export type Keyword = TypeKeyword | "directive" | "schema" | "extend";

/** A keyword and a name. A field that is called `type` has `:` or `(` in the place of the name. */
type StartsDefinition<Text> =
  Text extends `${TypeKeyword} ${Boundary}${string}` ? false
  : Text extends `${TypeKeyword} ${string}` ? true
  : false;

/** Text that cannot be code. Outside strings and comments, a full stop occurs only inside a number. */
type IsProse<Text> =
  Text extends `${string}${'"' | "#"}${string}` ? false
  : Text extends `${string}.` | `${string}.${Blank}${string}` ? true
  : false;

type PastBreaks<Text> =
  Text extends `\n\n${infer Rest}` ? Rest
  : Text extends `\n${infer Rest}` ? Rest
  : Text extends `\r${string}` ? Trim<Text>
  : Text;

/**
 * Whether a definition starts at `Rest`, which follows a `}` at the start of a line. Suppose that the brace were in a
 * block string. Then the next `"""` would close that string, and what comes after it would be code. So if prose
 * comes after it, the brace was not in one.
 */
type IsSafe<Rest, HasBlocks> =
  HasBlocks extends false ? StartsDefinition<PastBreaks<Rest>>
  : Rest extends `${infer Space}"""${infer Description}"""${infer Head}{${string}` ?
    [PastBreaks<Space>, IsProse<Description>, StartsDefinition<PastBreaks<Head>>] extends ["", true, true] ?
      true
    : false
  : false;

/** Cuts after each match of `Stride`, where that is safe. After eight refusals in a row it leaves the rest whole. */
type Cut<Text, Stride extends string, HasBlocks, Ahead = Text, Patience = "........", Done = never> =
  Ahead extends `${Stride}${infer Rest}` ?
    IsSafe<Rest, HasBlocks> extends true ?
      Cut<
        Rest,
        Stride,
        HasBlocks,
        Rest,
        "........",
        Done | (Text extends `${infer Head}${Rest}` ? Head : never)
      >
    : Patience extends `.${infer Less}` ? Cut<Text, Stride, HasBlocks, Rest, Less, Done>
    : Done | `${Text & string}\n`
  : Done | `${Text & string}\n`;

type Short = Times16<`${string}\n}`>;
type Long = Times16<Short>;

type CutEach<Texts, HasBlocks> = Texts extends unknown ? Cut<Texts, Short, HasBlocks> : never;

/** Each step of `Cut` copies the text that is left, so it first makes a few long pieces, and then cuts those. */
type CutTwice<Schema, HasBlocks> = CutEach<Cut<Schema, Long, HasBlocks>, HasBlocks>;

/** The sections of a schema, as a union. */
export type SectionsOf<Schema> =
  Schema extends `${string}"""${string}` ? CutTwice<Schema, true> : CutTwice<Schema, false>;
