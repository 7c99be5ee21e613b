// Searches in a schema's text. The compiler matches a template against a string natively, so a search costs a few
// instantiations however far it goes. Everything here is built on that, and nothing steps through a text by character.
import type { Defer, Result, x1e9 } from "@twintype/types";

/** What GraphQL ignores between tokens, apart from comments. */
export type Blank = " " | "\n" | "\t" | "\r" | "," | "\ufeff";

type CharactersOf<Text, Found = never> =
  Text extends `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First> : Found;

/** Each character that can stand beside a name in a schema, the most frequent first. */
type Boundaries = ' \n!]{:(@|&=[)}\r,\t\ufeff"#';
export type Boundary = CharactersOf<Boundaries>;

export type Times4<Pattern extends string> = `${Pattern}${Pattern}${Pattern}${Pattern}`;
export type Times16<Pattern extends string> = Times4<Times4<Pattern>>;

/** The texts that contain `Part`. The compiler reduces the intersection without instantiating anything for each. */
export type Holding<Texts, Part extends string> = Texts & `${string}${Part}${string}`;

/** The text before the first `Mark`, or all of it. */
export type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** The text after the last `Mark`, or all of it. */
export type AfterLast<Text, Mark extends string> =
  Text extends `${string}${Mark}${infer Rest}` ?
    Rest extends `${Times16<`${string}${Mark}`>}${infer Further}` ?
      AfterLast<Further, Mark>
    : AfterLast<Rest, Mark>
  : Text;

// A comment leaves its line break behind, so blanks can outnumber the compiler's 1,000 tail calls.
type Trimming<Text> =
  Text extends `${Blank}${string}` ? Defer<Text extends `${infer _}${infer Rest}` ? Trimming<Rest> : never>
  : Result<Text>;

/** The text without the blanks at its start. There is usually one space, or none. */
export type Trim<Text> =
  Text extends ` ${infer Rest}` ?
    Rest extends `${Blank}${string}` ?
      x1e9<Trimming<Rest>>
    : Rest
  : Text extends `${Blank}${string}` ? x1e9<Trimming<Text>>
  : Text;

type HasBoundary = `${string}${Boundary}${string}`;

/** The name with which a text starts, or "". */
export type FirstWord<Text, Marks = Boundaries> =
  Text extends HasBoundary ?
    Marks extends `${infer Mark}${infer Others}` ?
      FirstWord<Text extends `${infer Head}${Mark}${string}` ? Head : Text, Others>
    : never
  : Text;

type EndingWord<Text, Marks> =
  Text extends HasBoundary ?
    Marks extends `${infer Mark}${infer Others}` ?
      EndingWord<AfterLast<Text, Mark>, Others>
    : never
  : Text;

type TrimmingEnd<Text> =
  Text extends `${string}${Blank}` ? Defer<TrimmingEnd<WithoutEnd<Text, Blank>>> : Result<Text>;

type WithoutEnd<Text, Marks> =
  Marks extends string ?
    Text extends `${infer Head}${Marks}` ?
      Head
    : never
  : never;

/** The name with which a text ends, apart from blanks. */
export type LastWord<Text> =
  Text extends `${string}${Blank}` ? EndingWord<x1e9<TrimmingEnd<Text>>, Boundaries>
  : EndingWord<Text extends `${string}\n${string}` ? AfterLast<Text, "\n"> : Text, Boundaries>;

/** The text that follows its first word and the blanks after that. */
export type PastWord<Text> = Text extends `${FirstWord<Text> & string}${infer Rest}` ? Trim<Rest> : never;

type Splitting<Text, Mark extends string, Found> = Defer<
  Text extends `${infer A}${Mark}${infer B}${Mark}${infer C}${Mark}${infer D}${Mark}${infer Rest}` ?
    Splitting<Rest, Mark, Found | A | B | C | D>
  : Text extends `${infer A}${Mark}${infer Rest}` ? Splitting<Rest, Mark, Found | A>
  : Result<Found | Text>
>;

type Split<Texts, Mark extends string> =
  Texts extends `${string}${Mark}${string}` ? x1e9<Splitting<Texts, Mark, never>> : Texts;

type WordsBetween<Texts, Marks> =
  [Texts & HasBlank] extends [never] ? Exclude<Texts, "">
  : Marks extends `${infer Mark}${infer Others}` ? WordsBetween<Split<Texts, Mark>, Others>
  : never;

type HasBlank = `${string}${Blank}${string}`;

/** The parts of a text that blanks separate, as a union. */
export type Words<Text> = WordsBetween<Split<Split<Text, "\n  ">, "\n">, " \r,\t\ufeff">;

/** The texts in which `Word` may be a whole word. It is enough to rule out most of a large schema. */
export type Mentioning<Texts, Word extends string> = Holding<
  Holding<Holding<Texts, Word>, `${Blank | "&"}${Word}`>,
  `${Word}${Boundary}`
>;

type Seeking<Text, Word extends string, NotAfter extends string, Found> =
  Text extends `${infer Head}${Word}${infer Rest}` ?
    Defer<
      Seeking<
        Rest,
        Word,
        NotAfter,
        | Found
        | (Rest extends `${Boundary}${string}` ?
            Head extends `${string}${NotAfter}` ? never
            : Head extends `${string}${Boundary}` ? Trim<Rest>
            : never
          : never)
      >
    >
  : Result<Found>;

/**
 * What follows each place where `Word` is a whole word, unless it comes straight after `NotAfter`. The texts must
 * start and end with a boundary.
 */
export type Following<Texts, Word extends string, NotAfter extends string = "@"> =
  Texts extends `${string}${Word}${string}` ? x1e9<Seeking<Texts, Word, NotAfter, never>> : never;
