import {
  ANYTHING,
  BEYOND_ASCII,
  classAt,
  END_OF_TEXT,
  includes,
  only,
  type Characters,
} from "./characters.ts";

/** The classes that a match of one character or more can start with, and whether a match can be empty. */
type Beginning = [first: Characters, nullable: boolean];

/** A sticky regex, and what lets most calls do without it. */
export interface Pattern {
  readonly regex: RegExp;
  readonly first: Characters;
  readonly nullable: boolean;
  /** By class of character: whether the text can make a difference, or the answer is just `nullable`. */
  readonly starts: Uint8Array;
  /** If it is one set of characters, how many it takes: an exact number, or -1 for all it can. Otherwise 0. */
  readonly run: number;
}

const PIECE =
  /\\(?:[pPu]\{[\w=]+\}|u\w{4}|x\w\w|.)|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[:=!]|<.*?>))?|(?:[*+?]|\{\d+,?\d*\})\??|./gs;
const QUANTIFIER = /^(?:[*+?]|\{\d)/;
const ALLOWS_NONE = /^(?:[*?]|\{0+[,}])/;
const ASSERTION = /^(?:[$^]|\\[bB]|\(\?<?[=!])/;
/** The start of a backreference, of an octal or control escape, or of a group's flags. */
const UNREAD = /^(?:\\[\dck]|\?)/;

/** Asks the regex engine itself which units an atom matches, so that escapes and flags need no reading. */
function matchedBy(atom: string, flags: string): Characters {
  if (UNREAD.test(atom)) return ANYTHING;
  const regex = new RegExp(atom, flags);
  let set = 0n;
  for (let code = 0; code < BEYOND_ASCII; code++)
    if (regex.test(String.fromCharCode(code))) set |= only(code);
  // What matches no ASCII unit may not be one character at all: half of a pair, or `\p{L}` without the flag `u`.
  return set ? set | only(BEYOND_ASCII) : ANYTHING;
}

/** Takes alternatives from `pieces`, up to a closing bracket. */
function readGroup(pieces: string[], flags: string): Beginning {
  let first = 0n;
  let nullable = false;
  let emptySoFar = true;
  for (let piece; (piece = pieces.shift()) && piece !== ")";) {
    if (piece === "|") {
      nullable ||= emptySoFar;
      emptySoFar = true;
      continue;
    }
    const group = piece[0] === "(" ? readGroup(pieces, flags) : undefined;
    const quantifier = QUANTIFIER.test(pieces[0] ?? "") ? pieces.shift()! : "";
    if (emptySoFar && !ASSERTION.test(piece)) {
      first |= group?.[0] ?? matchedBy(piece, flags);
      emptySoFar = group?.[1] || ALLOWS_NONE.test(quantifier);
    }
  }
  return [first, nullable || emptySoFar];
}

export function readPattern(source: string, givenFlags: string): Pattern {
  const flags = givenFlags.replace(/[gy]/g, "");
  const regex = new RegExp(source, `${flags}y`);
  // The flag `v` nests classes, which is more than `PIECE` can follow.
  const pieces: string[] = (flags.includes("v") ? "?" : source).match(PIECE) ?? [];
  // With an assertion, even an empty match depends on the text.
  const asserts = pieces.some((piece) => ASSERTION.test(piece));
  const [atom, quantifier = "{1}", more] = pieces;
  const [first, nullable] = readGroup(pieces, flags);
  const isRead = first !== ANYTHING;
  const count = /^[*+]$/.test(quantifier) ? -1 : Number(/^\{(\d+)\}$/.exec(quantifier)?.[1]);
  return {
    regex,
    first,
    nullable: isRead ? nullable : regex.test(""),
    starts: new Uint8Array(END_OF_TEXT + 1).map(
      (_, index) => +((nullable && asserts) || includes(first, index)),
    ),
    run: (isRead && !asserts && !more && atom !== "|" && count) || 0,
  };
}

/** Where the match at `at` ends, or -1. */
export function matchPattern(pattern: Pattern, text: string, at: number): number {
  const { starts, run, regex } = pattern;
  let next = classAt(text, at);
  if (!starts[next]) return pattern.nullable ? at : -1;
  if (run) {
    let end = at;
    while (next !== BEYOND_ASCII && starts[next]) {
      if (++end - at === run) return end;
      next = classAt(text, end);
    }
    if (next !== BEYOND_ASCII) return run < 0 ? end : -1;
  }
  regex.lastIndex = at;
  // With the flag `u`, a match that starts inside a surrogate pair steps back to the start of the pair.
  return regex.test(text) ? Math.max(at, regex.lastIndex) : -1;
}
