// The completions of a text, by the rules in docs/parsec/semantics.md. Loud code is run through every alternative,
// and each word that it tries is compared with what has been typed. A place is given as the text that is left there.
import type { Indexable } from "../../internal/indexable.ts";
import type { Finished, Running } from "../loops/drive.ts";
import type { Letter, WordCharacter } from "../regex/sets.ts";
import type { TakeWhile } from "../regex/reader.ts";
import type { AnyOne, Between, First } from "../text/text.ts";
import type { Space, StandIn } from "./gap.ts";
import type { CaselessOffer, TableOffer } from "./offers.ts";
import type { Admits } from "./starts.ts";
import type { Failed, State } from "./state.ts";
import type { ListedNames } from "./tables.ts";
import type { AnyInstruction } from "./views.ts";

/** The cursor is taken to stand at the end of the word that starts at `Place`. */
export type CursorAfter<Place> = TakeWhile<Place, WordCharacter<{}>>[1];

type Begins<Word extends string, Typed extends string, IsCaseless> =
  IsCaseless extends true ? Begins<Lowercase<Word>, Lowercase<Typed>, false>
  : Word extends `${Typed}${AnyOne}${AnyOne}` ? true
  : false;

/** What is left of the text from `S` on, once `Word` is put in. */
type Completed<Word, S extends string, Cursor extends string, IsCaseless = false> =
  Word extends string ?
    Begins<Word, S, IsCaseless> extends true ? Word
    : S extends `${infer Typed}${Cursor}` ?
      Begins<Word, Typed, IsCaseless> extends true ?
        `${Word}${Cursor}`
      : never
    : never
  : never;

/** Punctuation is not offered. */
type Keyword<Word> =
  Word extends `${string}${"\t" | "\n" | "\r" | "\\"}${string}` ? never
  : Word extends `${string}${Letter}${string}` ? Word
  : never;

type Offered<Offer, R extends Indexable, S extends string, Cursor extends string> =
  Offer extends string ? Completed<Keyword<Offer>, S, Cursor>
  : Offer extends TableOffer ? Completed<ListedNames<R["values"]["top"]>, S, Cursor>
  : Offer extends CaselessOffer<infer Word> ? Completed<Keyword<Word>, S, Cursor, true>
  : never;

/**
 * The kind of text that is searched: one with a "problem" matches, so nothing is missing between its words. In one that
 * is "filled", the cursor stands before a `StandIn`.
 */
type TextKind = "usual" | "problem" | "filled";

/** Whether a word that starts with `Ends` may be put in between `Head` and `S`, where it replaces nothing. */
type HasRoom<Head, S, Ends, Kind> =
  [Head, Ends] extends [`${string}${Letter}`, `${Letter}${string}`] ? false
  : Kind extends "problem" ?
    Head extends `${string}${WordCharacter<{}>}` ? false
    : S extends "" | `${Space}${string}` ? true
    : false
  : true;

/** The whole texts. */
type Whole<Head extends string, S, Cursor, Ends extends string, Kind> =
  Ends extends unknown ?
    S extends Cursor | "" ?
      HasRoom<Head, S, Ends, Kind> extends true ?
        `${Head}${Ends}`
      : never
    : `${Head}${Ends}`
  : never;

type HeadOf<R extends Indexable> = Between<R["frame"]["environment"]["text"], R["rest"]>;

/** The whole texts in which one of `Words` replaces the stand-in. */
type InGap<Head extends string, Words extends string, S> =
  S extends `${StandIn}${infer After}` ? Whole<Head, After, After, `${Words}${After}`, "usual"> : never;

/** The completions that the instruction in the registers `R` gives. */
type CompletionsAt<R extends Indexable, Cursor extends string, Kind> =
  Kind extends "filled" ?
    R["rest"] extends Cursor ?
      InGap<HeadOf<R>, Offered<R["instruction"]["offer"], R, "", "">, Cursor>
    : never
  : Whole<HeadOf<R>, R["rest"], Cursor, Offered<R["instruction"]["offer"], R, R["rest"], Cursor>, Kind>;

/** The states still to be run. */
interface Later<At, Others> {
  state: At;
  others: Others;
}

/** Runs `Code` from the registers `R` as well, with no choice to go back to. */
type Aside<Code extends AnyInstruction, R extends Indexable, Others> = Later<
  State<Code, R["rest"], R["values"], Failed, R["frame"]>,
  Others
>;

/** Where nothing is typed yet, an arm that the next character rules out may still offer a word. */
type WithPassed<R extends Indexable, Cursor, Others> =
  R["rest"] extends Cursor | "" ?
    Admits<R["instruction"]["gate"], First<R["rest"]>> extends true ?
      Others
    : Aside<R["instruction"]["code"], R, Others>
  : Others;

/** A loop whose value is the union of the completed texts. */
export interface Complete<
  At extends Indexable,
  Cursor extends string,
  Kind extends TextKind,
  Found = never,
  Others extends Indexable = {},
> extends Running {
  next: At["status"] extends "running" ?
    At["registers"]["instruction"]["report"] extends "branch" ?
      Complete<At["next"], Cursor, Kind, Found, WithPassed<At["registers"], Cursor, Others>>
    : At["registers"]["instruction"]["offer"] extends string | object ?
      Complete<At["next"], Cursor, Kind, Found | CompletionsAt<At["registers"], Cursor, Kind>, Others>
    : At["registers"]["instruction"]["report"] extends "lookahead" ?
      Complete<
        At["next"],
        Cursor,
        Kind,
        Found,
        Aside<At["registers"]["instruction"]["otherwise"], At["registers"], Others>
      >
    : Complete<At["next"], Cursor, Kind, Found, Others>
  : At["status"] extends "finished" ? Complete<At["choices"], Cursor, Kind, Found, Others>
  : keyof Others extends never ? Finished<Found>
  : Complete<Others["state"], Cursor, Kind, Found, Others["others"]>;
}
