// Matches the regex of a token. Calling the regex engine costs as much as reading a dozen characters, so the usual
// cases are answered from tables: a first character that rules a match out, and a regex that is only runs of ASCII.
import { ANYTHING, BEYOND_ASCII, classAt, toTable, type Characters } from "./characters.ts";
import { beginningOf, readRegex, type Term } from "./regex.ts";

/** What a function that finds the end of a match gives if there is no match. */
export const NO_MATCH = -1;

/** Longer than any string. Unlike `Infinity`, it keeps the arithmetic on offsets in integers. */
const LONGEST_RUN = 0x3fff_ffff;

/** From `min` to `max` characters of one set, as many as there are: `\d+`, `[a-f]{2}`, `-?`. */
export interface Run {
  /** By class of character: 1 if it is in the set. */
  readonly table: Uint8Array;
  /** The table can't tell for units beyond ASCII, and has 0 for them. */
  readonly isAsciiOnly: boolean;
  readonly min: number;
  readonly max: number;
}

export interface Pattern {
  /** It is sticky, and shared: set `lastIndex` before each use. */
  readonly regex: RegExp;
  /** The classes that a match of one character or more can start with. */
  readonly first: Characters;
  /** A match can be empty. */
  readonly nullable: boolean;
  /** 0 for the classes at which the answer is known: an empty match if it is `nullable`, and otherwise none. */
  readonly mayStart: Uint8Array;
  /** The whole regex, if it is nothing but runs. */
  readonly runs: readonly Run[] | undefined;
}

function toRun({ first, beyondAscii, min, max }: Term): Run {
  const table = toTable(first);
  table[BEYOND_ASCII] = beyondAscii ? 1 : 0;
  return { table, isAsciiOnly: beyondAscii === undefined, min, max: Math.min(max, LONGEST_RUN) };
}

function createPattern(source: string, flags: string): Pattern {
  const regex = new RegExp(source, `${flags}y`);
  const { alternatives, asserts } = readRegex(source, flags);
  const { first, nullable } = beginningOf(alternatives);
  const terms = alternatives[0]!;
  const isOnlyRuns = alternatives.length === 1 && terms.every((term) => term.isRun);
  return {
    regex,
    first,
    nullable: first === ANYTHING ? regex.test("") : nullable,
    // With an assertion, even an empty match depends on the text.
    mayStart: toTable(nullable && asserts ? ANYTHING : first),
    runs: isOnlyRuns ? terms.map(toRun) : undefined,
  };
}

const MOST_RECENT_PATTERNS = 1000;
const recentPatterns = /* @__PURE__ */ new Map<string, Pattern>();

/** Recent patterns are kept, since a helper such as `lexeme`, or the body of a `gen`, makes the same token many times. */
export function patternFor(source: string, givenFlags: string): Pattern {
  const flags = givenFlags.replace(/[gy]/g, "");
  const key = `${flags}/${source}`;
  if (recentPatterns.size > MOST_RECENT_PATTERNS) recentPatterns.clear();
  if (!recentPatterns.has(key)) recentPatterns.set(key, createPattern(source, flags));
  return recentPatterns.get(key)!;
}

export function matchRegex(regex: RegExp, text: string, at: number): number {
  regex.lastIndex = at;
  // With the flag `u`, a match that starts inside a surrogate pair steps back to the start of the pair.
  return regex.test(text) ? Math.max(at, regex.lastIndex) : NO_MATCH;
}

/** Where a run ends if it takes all that it can, or `NO_MATCH` if that is too little or the table can't tell. */
export function matchRun({ table, isAsciiOnly, min, max }: Run, text: string, at: number): number {
  const limit = Math.min(text.length, at + max);
  let end = at;
  for (; end < limit; end++) {
    const code = text.charCodeAt(end);
    // This is `BEYOND_ASCII`. A bundler makes that a variable, and loading it for each character costs 5%.
    if (code < 0x80) {
      if (table[code] === 0) break;
    } else if (isAsciiOnly === true) return NO_MATCH;
    else if (table[BEYOND_ASCII] === 0) break;
  }
  return end - at < min ? NO_MATCH : end;
}

/** Where the match at `at` ends, or `NO_MATCH`. */
export function matchPattern(pattern: Pattern, text: string, at: number): number {
  if (!pattern.mayStart[classAt(text, at)]) return pattern.nullable ? at : NO_MATCH;
  const { runs, regex } = pattern;
  if (!runs) return matchRegex(regex, text, at);
  // Taking all that each run can is the first way that the regex would try. If that fails, the regex engine decides.
  let end = at;
  for (let index = 0; index < runs.length && end !== NO_MATCH; index++)
    end = matchRun(runs[index]!, text, end);
  return end === NO_MATCH ? matchRegex(regex, text, at) : end;
}
