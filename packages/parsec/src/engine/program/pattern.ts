import {
  ANYTHING,
  BEYOND_ASCII,
  classAt,
  END_OF_TEXT,
  includes,
  only,
  type Characters,
} from "./characters.ts";

/** How a match can begin. */
interface Beginning {
  /** The classes that a match of one character or more can start with. */
  readonly first: Characters;
  readonly nullable: boolean;
}

/** A sticky regex, and what lets most calls do without it. */
export interface Pattern extends Beginning {
  readonly regex: RegExp;
  /** `first`, as a table. */
  readonly starts: readonly boolean[];
  /** It has an assertion, so even an empty match depends on the text. */
  readonly asserts: boolean;
  /** It is one set of characters, taken once or as often as possible. */
  readonly shape: "one" | "run" | "other";
}

const PIECE =
  /\\(?:[pPu]\{.*?\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c?.)|\[(?:\\.|[^\]])*\]|\((?:\?(?:<?[:=!]|<.*?>))?|(?:[*+?]|\{\d+,?\d*\})\??|./gs;
const QUANTIFIER = /^(?:[*+?]|\{\d)/;
const ALLOWS_NONE = /^(?:[*?]|\{0+[,}])/;
const ASSERTION = /^(?:[$^]|\\[bB]|\(\?<?[=!])$/;
/** Backreferences, octal escapes, stray `\c`, inline flags and surrogates: not worth reading. */
const UNREAD = /\\(?:[1-9k]|0\d|c[^a-z]|ud[89ab])|\(\?[-ims]|[\ud800-\udbff]/i;
const NEEDS_UNICODE = /\\[pPu]\{/;

const ASCII = /* @__PURE__ */ String.fromCharCode(...Array(BEYOND_ASCII).keys());

/** Asks the regex engine itself which units an atom matches, so that escapes and flags need no reading. */
function matchedBy(atom: string, flags: string): Characters {
  let set = only(BEYOND_ASCII);
  for (const { index } of ASCII.matchAll(new RegExp(atom, `${flags}g`))) set |= only(index);
  return set;
}

/** Reads alternatives up to a closing bracket. `pieces` is in reverse order. */
function readGroup(pieces: string[], flags: string): Beginning {
  let first = 0n;
  let nullable = false;
  let emptySoFar = true;
  for (let piece; (piece = pieces.pop()) && piece !== ")";) {
    if (piece === "|") {
      nullable ||= emptySoFar;
      emptySoFar = true;
      continue;
    }
    const group = piece[0] === "(" ? readGroup(pieces, flags) : undefined;
    const quantifier = QUANTIFIER.test(pieces.at(-1) ?? "") ? pieces.pop()! : "";
    if (emptySoFar && !ASSERTION.test(piece)) {
      first |= group ? group.first : matchedBy(piece, flags);
      emptySoFar = group?.nullable || ALLOWS_NONE.test(quantifier);
    }
  }
  return { first, nullable: nullable || emptySoFar };
}

function readPattern(source: string, flags: string): Pattern {
  const regex = new RegExp(source, `${flags}y`);
  const unread =
    regex.flags.includes("v") || UNREAD.test(source) || (!regex.unicode && NEEDS_UNICODE.test(source));
  const pieces: string[] = unread ? [] : (source.match(PIECE) ?? []);
  const asserts = pieces.some((piece) => ASSERTION.test(piece));
  const { first, nullable } =
    unread ? { first: ANYTHING, nullable: regex.test("") } : readGroup([...pieces].reverse(), flags);
  let shape: Pattern["shape"] = "other";
  if (pieces.length === 1 && !nullable) shape = "one";
  if (pieces.length === 2 && /^[*+]$/.test(pieces[1]!)) shape = "run";
  const starts = Array.from({ length: END_OF_TEXT + 1 }, (_, index) => includes(first, index));
  return { first, nullable, regex, starts, asserts, shape };
}

/** `gen` may make the same token anew for every match. */
const recent = new Map<string, Pattern>();
const MOST_RECENT = 1000;

export function createPattern(source: string, flags: string): Pattern {
  const key = `${flags}/${source}`;
  if (recent.size > MOST_RECENT) recent.clear();
  if (!recent.has(key)) recent.set(key, readPattern(source, flags.replace(/[gy]/g, "")));
  return recent.get(key)!;
}

/** Where the match at `at` ends, or -1. */
export function matchPattern(pattern: Pattern, text: string, at: number): number {
  const { starts, shape, regex } = pattern;
  let next = classAt(text, at);
  if (!starts[next]) {
    if (!pattern.nullable) return -1;
    if (!pattern.asserts) return at;
  } else if (shape !== "other" && next !== BEYOND_ASCII) {
    let end = at + 1;
    if (shape === "one") return end;
    while ((next = classAt(text, end)) < BEYOND_ASCII && starts[next]) end++;
    if (next !== BEYOND_ASCII) return end;
  }
  regex.lastIndex = at;
  // With the flag `u`, a match that starts inside a surrogate pair steps back to the start of the pair.
  return regex.test(text) ? Math.max(at, regex.lastIndex) : -1;
}

/** The match at `at`, which is known to exist, and its groups. */
export function groupsAt({ regex }: Pattern, text: string, at: number): (string | undefined)[] {
  regex.lastIndex = at;
  const groups = [...regex.exec(text)!];
  groups[0] = text.slice(at, regex.lastIndex);
  return groups;
}
