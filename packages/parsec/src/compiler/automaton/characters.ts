/** A set of UTF-16 units, with a bit for each, so `|`, `&` and `===` work on it. It may also hold `END` and `HOLE`. */
export type Characters = bigint;

const UNITS = 0x10000;

export function range(first: number, last: number): Characters {
  return ((1n << BigInt(last - first + 1)) - 1n) << BigInt(first);
}

export const NONE: Characters = 0n;
/** The end of the text. */
export const END: Characters = range(UNITS, UNITS);
/** A hole in a template type. The runtime never meets one. */
export const HOLE: Characters = range(UNITS + 1, UNITS + 1);
export const EVERY_UNIT: Characters = range(0, UNITS - 1);
export const ANYTHING: Characters = EVERY_UNIT | END | HOLE;
export const ASCII: Characters = range(0, 0x7f);
export const LATIN_1: Characters = range(0, 0xff);
export const SURROGATES: Characters = range(0xd800, 0xdfff);

export function charactersIn(text: string): Characters {
  return text.split("").reduce((set, unit) => set | (1n << BigInt(unit.charCodeAt(0))), NONE);
}

export function isWithin(part: Characters, whole: Characters): boolean {
  return (part & whole) === part;
}

/** The units in a set, in order. */
export function membersOf(set: Characters): string[] {
  const bits = (set & EVERY_UNIT).toString(2);
  return [...bits.matchAll(/1/g)].map(({ index }) => String.fromCharCode(bits.length - 1 - index)).reverse();
}

/** Enough for `\s`, or for the letters of one alphabet. */
const MOST_TO_LIST = 160;

/** Whether a set is only whole characters, and so few of them beyond ASCII that a printer can list it. */
export function isListable(set: Characters): boolean {
  if (set & SURROGATES) return false;
  const beyond = set & EVERY_UNIT & ~ASCII;
  return beyond === NONE || beyond.toString(2).replaceAll("0", "").length <= MOST_TO_LIST;
}

/** The set, if it or its complement can be listed. Otherwise, it and all that is beyond ASCII. */
export function rounded(set: Characters): Characters {
  return isListable(set) || isListable(EVERY_UNIT & ~set) ? set : set | (EVERY_UNIT & ~ASCII);
}

/** What one character of a regex may be. */
export interface CharacterClass {
  /** The units that a match may start with. */
  readonly units: Characters;
  /**
   * Whether it takes the characters that are two units long. With "some", `units` has every surrogate, and only the
   * regex itself can tell. Without the flag `u` or `v`, it takes each half apart.
   */
  readonly pairs: "none" | "some" | "all";
}
