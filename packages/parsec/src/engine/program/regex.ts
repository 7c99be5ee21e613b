// Reads just enough of a regex to know how its matches begin. What it doesn't understand may begin with anything.
import { ANYTHING, BEYOND_ASCII, NO_CHARACTERS, only, type Characters } from "./characters.ts";

/** An atom, a group or an assertion, and how often it repeats. */
export interface Term {
  /** The classes of character that one repetition can start with. */
  readonly first: Characters;
  /** One repetition may consume nothing. */
  readonly nullable: boolean;
  /** One repetition is one character of `first`, and it repeats as often as it can. */
  readonly isRun: boolean;
  /** For a run: whether it takes a unit beyond ASCII, if that is the same for them all. */
  readonly beyondAscii?: boolean | undefined;
  readonly min: number;
  readonly max: number;
}

/** The alternatives of a regex or of a group. Each is a sequence of terms. */
export type Alternatives = readonly (readonly Term[])[];

/** An escape, a class, the opening of a group, a quantifier, or one character. */
const PIECE =
  /\\(?:[pPu]\{[\w=]+\}|u\w{4}|x\w\w|.)|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[:=!]|<.*?>))?|(?:[*+?]|\{\d+,?\d*\})\??|./gs;
const QUANTIFIER = /^([*+?]|\{\d+,?\d*\})(\??)/;
const ASSERTION = /^(?:[$^]|\\[bB]|\(\?<?[=!])/;
/** The start of a backreference, of an octal or control escape, or of a group's flags. */
const UNREAD = /^(?:\\[\dck]|\?)/;

/** What makes an atom tell units beyond ASCII apart: one of them, an escape that may stand for some, or a dot. */
const SEES_BEYOND_ASCII = /[^ -~]|\\(?:[ups1-7]|0\d|x[89a-f])|^\.$/i;

const ALL_OF_ASCII = /* @__PURE__ */ (() => String.fromCharCode(...Array(BEYOND_ASCII).keys()))();

/** Asks the regex engine itself which units an atom matches, so that escapes and flags need no reading. */
function matchedBy(atom: string, flags: string): Characters {
  if (UNREAD.test(atom)) return ANYTHING;
  let set = NO_CHARACTERS;
  // A malformed escape, such as `\xyz`, stands for more characters than one, or for none.
  for (const match of ALL_OF_ASCII.match(new RegExp(atom, `${flags}g`)) ?? [])
    set |= match.length === 1 ? only(match.charCodeAt(0)) : ANYTHING;
  // What matches no ASCII unit may not be one character at all: half of a pair, or `\p{L}` without the flag `u`.
  return set ? set | only(BEYOND_ASCII) : ANYTHING;
}

/** Takes a quantifier off the front of `pieces`, if there is one. */
function readQuantifier(pieces: string[]): { min: number; max: number; isGreedy: boolean } {
  const [, sign = "{1}", lazyMark] = QUANTIFIER.exec(pieces[0] ?? "") ?? [];
  if (lazyMark !== undefined) pieces.shift();
  const bounds = { "*": "0,", "+": "1,", "?": "0,1" }[sign] ?? sign.slice(1, -1);
  const [min, max = min] = bounds.split(",").map((digits) => Number(digits || Infinity));
  return { min: min!, max: max!, isGreedy: !lazyMark };
}

/** Takes the rest of the term that starts with `piece` off the front of `pieces`. */
function readTerm(piece: string, pieces: string[], flags: string): Term {
  const group = piece[0] === "(" ? readAlternatives(pieces, flags) : undefined;
  const { min, max, isGreedy } = readQuantifier(pieces);
  if (ASSERTION.test(piece)) return { first: NO_CHARACTERS, nullable: true, isRun: false, min, max };
  if (group) return { ...beginningOf(group), isRun: false, min, max };
  const first = matchedBy(piece, flags);
  const isRun = isGreedy && first !== ANYTHING;
  // With the flag `u`, a pair counts as one character, and some have a case in ASCII.
  const isUniform = isRun && !flags.includes("u") && !SEES_BEYOND_ASCII.test(piece);
  const beyondAscii = isUniform ? new RegExp(piece, flags).test("\u00e9") : undefined;
  return { first, nullable: false, isRun, beyondAscii, min, max };
}

/** Takes alternatives off the front of `pieces`, up to a closing bracket or the end. */
function readAlternatives(pieces: string[], flags: string): Alternatives {
  const alternatives: Term[][] = [[]];
  while (pieces.length > 0) {
    const piece = pieces.shift()!;
    if (piece === ")") break;
    if (piece === "|") alternatives.push([]);
    else alternatives.at(-1)!.push(readTerm(piece, pieces, flags));
  }
  return alternatives;
}

/** The classes that a match of one character or more can start with, and whether a match can be empty. */
export function beginningOf(alternatives: Alternatives): { first: Characters; nullable: boolean } {
  let first = NO_CHARACTERS;
  let nullable = false;
  for (const terms of alternatives) {
    const required = terms.findIndex((term) => term.min > 0 && !term.nullable);
    for (const term of required < 0 ? terms : terms.slice(0, required + 1)) first |= term.first;
    nullable ||= required < 0;
  }
  return { first, nullable };
}

/** Reads a valid regex. `asserts` says whether it has an assertion, such as `\b` or a lookahead. */
export function readRegex(source: string, flags: string): { alternatives: Alternatives; asserts: boolean } {
  // The flag `v` nests classes, which is more than `PIECE` can follow. So it stands as one piece that is `UNREAD`.
  const pieces: string[] = flags.includes("v") ? ["?"] : (source.match(PIECE) ?? []);
  const asserts = pieces.some((piece) => ASSERTION.test(piece));
  return { alternatives: readAlternatives(pieces, flags), asserts };
}
