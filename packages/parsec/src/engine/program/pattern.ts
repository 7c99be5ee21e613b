// Matches the regex of a token. Calling the regex engine costs as much as reading a dozen characters, so the usual
// cases are answered from tables: a first character that rules a match out, and a regex that is only runs of ASCII.
import { ANYTHING, BEYOND_ASCII, classAt, toTable, type Characters } from "./characters.ts";
import { beginningOf, readRegex } from "./regex.ts";

/** What a function that finds the end of a match gives if there is no match. */
export const NO_MATCH = -1;

/** From `min` to `max` characters of one set, as many as there are: `\d+`, `[a-f]{2}`, `-?`. */
interface Run {
  readonly table: Uint8Array;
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
    runs: isOnlyRuns ? terms.map(({ first, min, max }) => ({ table: toTable(first), min, max })) : undefined,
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

function matchRegex(regex: RegExp, text: string, at: number): number {
  regex.lastIndex = at;
  // With the flag `u`, a match that starts inside a surrogate pair steps back to the start of the pair.
  return regex.test(text) ? Math.max(at, regex.lastIndex) : NO_MATCH;
}

/** Where the match at `at` ends, or `NO_MATCH`. */
export function matchPattern(pattern: Pattern, text: string, at: number): number {
  if (!pattern.mayStart[classAt(text, at)]) return pattern.nullable ? at : NO_MATCH;
  const { runs, regex } = pattern;
  if (!runs) return matchRegex(regex, text, at);
  // Taking all that each run can is the first way that the regex would try. If that way fails, or the tables can't
  // tell, the regex engine decides.
  let end = at;
  for (const { table, min, max } of runs) {
    const start = end;
    for (; end - start < max; end++) {
      const next = classAt(text, end);
      if (next === BEYOND_ASCII) return matchRegex(regex, text, at);
      if (!table[next]) break;
    }
    if (end - start < min) return matchRegex(regex, text, at);
  }
  return end;
}
