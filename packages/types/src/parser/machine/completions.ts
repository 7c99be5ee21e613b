// The completions of a text, by the rules in docs/parsec/semantics.md. Loud code is run through every alternative,
// and each word that it tries is compared with what has been typed. A place is given as the text that is left there.
import type { Indexable } from "../../internal/indexable.ts";
import type { Finished, Running } from "../loops/drive.ts";
import type { Letter, WordCharacter } from "../regex/sets.ts";
import type { TakeWhile } from "../regex/reader.ts";
import type { AnyOne, Between, First } from "../text/text.ts";
import type { CaselessOffer, TableOffer } from "./offers.ts";
import type { Admits } from "./starts.ts";
import type { Failed, State } from "./state.ts";
import type { ListedNames } from "./tables.ts";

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

type Offered<Offer, R extends Indexable, Cursor extends string> =
  Offer extends string ? Completed<Keyword<Offer>, R["rest"], Cursor>
  : Offer extends TableOffer ? Completed<ListedNames<R["values"]["top"]>, R["rest"], Cursor>
  : Offer extends CaselessOffer<infer Word> ? Completed<Keyword<Word>, R["rest"], Cursor, true>
  : never;

/** The whole texts. Where nothing of a word is typed yet, it must not run on from a letter before it. */
type Whole<Head extends string, S, Cursor, Ends extends string> =
  Ends extends unknown ?
    [Head, S, Ends] extends [`${string}${Letter}`, Cursor | "", `${Letter}${string}`] ?
      never
    : `${Head}${Ends}`
  : never;

/** The completions that the instruction in the registers `R` gives. */
type CompletionsAt<R extends Indexable, Cursor extends string> = Whole<
  Between<R["frame"]["environment"]["text"], R["rest"]>,
  R["rest"],
  Cursor,
  Offered<R["instruction"]["offer"], R, Cursor>
>;

/** The states still to be run. */
interface Later<At, Others> {
  state: At;
  others: Others;
}

/** Where nothing is typed yet, an arm that the next character rules out may still offer a word. */
type WithPassed<R extends Indexable, Cursor, Others> =
  R["rest"] extends Cursor | "" ?
    Admits<R["instruction"]["gate"], First<R["rest"]>> extends true ?
      Others
    : Later<State<R["instruction"]["code"], R["rest"], R["values"], Failed, R["frame"]>, Others>
  : Others;

/** A loop whose value is the union of the completed texts. */
export interface Complete<
  At extends Indexable,
  Cursor extends string,
  Found = never,
  Others extends Indexable = {},
> extends Running {
  next: At["status"] extends "running" ?
    At["registers"]["instruction"]["report"] extends "branch" ?
      Complete<At["next"], Cursor, Found, WithPassed<At["registers"], Cursor, Others>>
    : At["registers"]["instruction"]["offer"] extends string | object ?
      Complete<At["next"], Cursor, Found | CompletionsAt<At["registers"], Cursor>, Others>
    : Complete<At["next"], Cursor, Found, Others>
  : At["status"] extends "finished" ? Complete<At["choices"], Cursor, Found, Others>
  : keyof Others extends never ? Finished<Found>
  : Complete<Others["state"], Cursor, Found, Others["others"]>;
}
