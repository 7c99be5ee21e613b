// Where a word seems to be left out of a text with a syntax error, as in packages/parsec/src/inspect/cursor.ts.
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { WordCharacter } from "../regex/sets.ts";
import type { Between } from "../text/text.ts";

export type Space = " " | "\t" | "\n" | "\r";

/** Fills a gap, so that a `lookahead` can get past it to what decides the names there. */
export type StandIn = "x";

/** Finds the last space in `Head` that follows a dot or a single space. `Previous` is the word before the last space. */
interface LastGap<Head, Tail extends string, Previous = "", Found = undefined> extends Running {
  next: Head extends `${infer Word} ${infer Rest}` ?
    LastGap<Rest, Tail, Word, IsGapAfter<Previous, Word> extends true ? ` ${Rest}${Tail}` : Found>
  : Finished<Found>;
}

type IsGapAfter<Previous, Word> =
  Word extends `${string}.` ? true
  : Word extends "" ?
    Previous extends "" | `${string}${Space}` ?
      false
    : true
  : false;

/** What is left of `Text` at its gap, or `undefined` if it has none. `At` is what is left at the error. */
export type GapOf<Text extends string, At extends string> =
  At extends "" | `${WordCharacter<{}>}${string}` ? Drive<LastGap<Between<Text, At>, At>, "5">["value"] : At;
