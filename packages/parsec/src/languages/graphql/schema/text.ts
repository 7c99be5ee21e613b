// Searches in a schema's text. The compiler matches a template against a string natively, so a search costs a few
// instantiations however far it goes.
//
// A loop that may take more than the compiler's 1,000 tail calls is written with `Defer`, and run by `x1e9`. Starting
// one has a price, so the usual case is tried first.
import type { Defer, Result, x1e9 } from "@twintype/types";
import type {
  Blank,
  Boundaries,
  Boundary,
  EndsWithBlank,
  EndsWithBoundary,
  HoldsBlank,
  HoldsBoundary,
  StartsWithBlank,
  StartsWithBoundary,
  Times16,
} from "./patterns.ts";

/** The texts that contain `Part`. The compiler reduces the intersection without instantiating anything for each. */
export type Holding<Texts, Part extends string> = Texts & `${string}${Part}${string}`;

/** The texts in which `Word` may be a whole word. It is enough to rule out most of a large schema. */
export type Mentioning<Texts, Word extends string> = Holding<
  Holding<Holding<Texts, Word>, `${Blank}${Word}`>,
  `${Word}${Boundary}`
>;

/** The text before the first `Mark`, or all of it. */
export type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** The text after the last `Mark`, or all of it. It takes long strides to stay within the limit on tail calls. */
export type AfterLast<Text, Mark extends string> =
  Text extends `${string}${Mark}${infer Rest}` ?
    Rest extends `${Stride<Mark>}${infer Further}` ?
      AfterLast<Further, Mark>
    : AfterLast<Rest, Mark>
  : Text;

type Stride<Mark extends string> = Mark extends unknown ? Times16<`${string}${Mark}`> : never;

type Trimming<Text> =
  Text extends StartsWithBlank ? Defer<Text extends `${infer _}${infer Rest}` ? Trimming<Rest> : never>
  : Result<Text>;

/** The text without the blanks at its start. */
export type Trim<Text> =
  Text extends StartsWithBlank ?
    Text extends `${infer _}${infer Rest}` ?
      Rest extends StartsWithBlank ?
        x1e9<Trimming<Rest>>
      : Rest
    : never
  : Text;

/** The name with which a text starts, or "". */
export type FirstWord<Text, Marks = Boundaries> =
  Text extends HoldsBoundary ?
    Marks extends `${infer Mark}${infer Others}` ?
      FirstWord<Text extends `${infer Head}${Mark}${string}` ? Head : Text, Others>
    : never
  : Text;

/** The text that follows its first word and the blanks after that. */
export type PastWord<Text> = Text extends `${FirstWord<Text> & string}${infer Rest}` ? Trim<Rest> : never;

type EndingWord<Text, Marks> =
  Text extends HoldsBoundary ?
    Marks extends `${infer Mark}${infer Others}` ?
      EndingWord<AfterLast<Text, Mark>, Others>
    : never
  : Text;

type WithoutEnd<Text, Marks> =
  Marks extends string ?
    Text extends `${infer Head}${Marks}` ?
      Head
    : never
  : never;

type TrimmingEnd<Text> =
  Text extends EndsWithBlank ? Defer<TrimmingEnd<WithoutEnd<Text, Blank>>> : Result<Text>;

/** The name with which a text ends, apart from blanks. */
export type LastWord<Text> = EndingWord<
  Text extends EndsWithBlank ? x1e9<TrimmingEnd<Text>> : AfterLast<Text, "\n">,
  Boundaries
>;

type Splitting<Text, Mark extends string, Found> = Defer<
  Text extends `${infer A}${Mark}${infer B}${Mark}${infer C}${Mark}${infer D}${Mark}${infer Rest}` ?
    Splitting<Rest, Mark, Found | A | B | C | D>
  : Text extends `${infer A}${Mark}${infer Rest}` ? Splitting<Rest, Mark, Found | A>
  : Result<Found | Text>
>;

type Split<Texts, Mark extends string> =
  Texts extends `${string}${Mark}${string}` ? x1e9<Splitting<Texts, Mark, never>> : Texts;

type WordsBetween<Texts, Marks> =
  [Texts & HoldsBlank] extends [never] ? Exclude<Texts, "">
  : Marks extends `${infer Mark}${infer Others}` ? WordsBetween<Split<Texts, Mark>, Others>
  : never;

/** The parts of a text that blanks separate, as a union. */
export type Words<Text> = WordsBetween<Split<Split<Text, "\n  ">, "\n">, " \r,\t\ufeff">;

type IfWholeWord<Head, Rest, Unwanted> =
  Rest extends StartsWithBoundary ?
    Head extends Unwanted ? never
    : Head extends EndsWithBoundary ? Trim<Rest>
    : never
  : never;

type Seeking<Text, Word extends string, Unwanted, Found> =
  Text extends `${infer Head}${Word}${infer Rest}` ?
    Defer<Seeking<Rest, Word, Unwanted, Found | IfWholeWord<Head, Rest, Unwanted>>>
  : Result<Found>;

/**
 * What follows each place where `Word` is a whole word, unless the text before it matches `Unwanted`. By default that
 * leaves out the names of directives. The texts must start and end with a boundary.
 */
export type Following<Texts, Word extends string, Unwanted = `${string}@`> =
  Texts extends `${infer Head}${Word}${infer Rest}` ?
    Rest extends `${string}${Word}${string}` ?
      x1e9<Seeking<Texts, Word, Unwanted, never>>
    : IfWholeWord<Head, Rest, Unwanted>
  : never;
