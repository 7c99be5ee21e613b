// Cuts a schema into *sections*: runs of whole definitions, each a schema text in its own right. Only the sections
// that mention a name are ever read further, so a query pays for a few of them, whatever the size of the schema.
//
// A `}` at the start of a line usually ends a definition, but it may be inside a description. So a cut is made only
// where the text that follows proves it safe. A schema that offers no such proof stays in one piece: slower, as exact.
import type { Sealed } from "@twintype/types";
import type { CodeOf } from "./code.ts";
import type { Blank, StartsWithBoundary, StartsWithTypeKeyword, Times4, Times16 } from "./patterns.ts";
import type { Holding, Trim } from "./text.ts";

/** A keyword and a name. A field that is called `type` has `:` or `(` in the place of the name. */
type StartsDefinition<Text> =
  Text extends StartsWithTypeKeyword ?
    Text extends `${string} ${infer First}${string}` ?
      First extends StartsWithBoundary ?
        false
      : true
    : false
  : false;

type Sentence = `${string}.` | `${string}.${Blank}${string}`;
type HoldsStringOrComment = `${string}"${string}` | `${string}#${string}`;

/** Text that cannot be code. Outside strings and comments, a full stop occurs only inside a number. */
type IsProse<Text> =
  Text extends HoldsStringOrComment ? false
  : Text extends Sentence ? true
  : false;

type PastBreaks<Text> = Trim<Text extends `\n\n${infer Rest}` ? Rest : Text>;

/** A place to cut: `Lead` follows a `}` at the start of a line, and `Head` is the start of the definition after it. */
interface Landmark<Lead, Head> {
  lead: Lead;
  head: Head;
}

/**
 * The landmark at the end of `Stride`, if a definition is sure to start there. Suppose that the brace were in a block
 * string. Then the next `"""` would close that string, and what comes after it would be code. So if prose comes after
 * it, the brace was not in one. That holds wherever the same text occurs.
 */
type LandmarkAfter<Text, Stride extends string, HasBlocks> =
  HasBlocks extends false ?
    Text extends `${Stride}${infer Head}{${string}` ?
      IfDefinition<"", Head, Head extends HoldsStringOrComment ? CodeOf<Head> : Head>
    : "end"
  : Text extends `${Stride}${infer Space}"""${infer Description}"""${infer Head}{${string}` ?
    PastBreaks<Space> | IsProse<Description> extends "" | true ?
      IfDefinition<`${Space}"""${Description}"""`, Head, Head>
    : "unsafe"
  : "end";

type IfDefinition<Lead, Head, Code> =
  StartsDefinition<PastBreaks<Code>> extends true ? Landmark<Lead, Head> : "unsafe";

type OneDefinition = `${string}\n}`;

/** Where one place is not safe, it tries the next few. */
type NextLandmark<Text, Stride extends string, HasBlocks, Tries = "................................"> =
  LandmarkAfter<Text, Stride, HasBlocks> extends "unsafe" ?
    Tries extends `.${infer Fewer}` ?
      NextLandmark<Text, `${Stride}${OneDefinition}`, HasBlocks, Fewer>
    : "end"
  : LandmarkAfter<Text, Stride, HasBlocks>;

/**
 * Cuts the text `${Start}${Text}` after each match of `Stride`. Matching a template copies all that it infers, so
 * this finds a short landmark first, and then splits the text at that just once.
 */
type Cut<Start extends string, Text extends string, Stride extends string, HasBlocks, Done = never> =
  NextLandmark<Text, Stride, HasBlocks> extends (
    Landmark<infer Lead extends string, infer Head extends string>
  ) ?
    Text extends `${infer Piece}\n}${Lead}${Head}{${infer Rest}` ?
      Cut<`${Head}{`, Rest, Stride, HasBlocks, Done | `${Start}${Piece}\n}`>
    : never
  : Done | `${Start}${Text}\n`;

type CutEach<Texts, Stride extends string, HasBlocks> =
  Texts extends string ? Cut<"", Texts, Stride, HasBlocks> : never;

type PiecesWith<Texts, Part extends string, Stride extends string, HasBlocks> = Holding<
  Sealed<CutEach<Texts, Stride, HasBlocks>>,
  Part
>;

type Every16 = Times16<OneDefinition>;
type Every64 = Times4<Every16>;
type Every256 = Times4<Every64>;

/** Each cut copies the text after it. So long pieces are cut first, and only those that contain `Part` are cut again. */
type Narrowing<Schema, Part extends string, HasBlocks> = PiecesWith<
  PiecesWith<PiecesWith<Schema, Part, Every256, HasBlocks>, Part, Every64, HasBlocks>,
  Part,
  Every16,
  HasBlocks
>;

type HasBlockStrings<Schema> = Schema extends `${string}"""${string}` ? true : false;

/** The sections of a schema that contain `Part`, as a union. */
export type SectionsWith<Schema, Part extends string> = Narrowing<Schema, Part, HasBlockStrings<Schema>>;
