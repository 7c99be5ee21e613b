/**
 * The engine tells 130 classes of character apart: each ASCII unit, every other unit, and the end of the text.
 * A set of classes is a bigint with one bit for each.
 */
export type Characters = bigint;

export const BEYOND_ASCII = 128;
export const END_OF_TEXT = 129;
export const CLASS_COUNT = 130;

export const NO_CHARACTERS: Characters = 0n;
/** Whatever the analysis can't see into starts with anything, so it is never ruled out. */
export const ANYTHING: Characters = -1n;

export function classAt(text: string, at: number): number {
  if (at >= text.length) return END_OF_TEXT;
  const code = text.charCodeAt(at);
  return code < BEYOND_ASCII ? code : BEYOND_ASCII;
}

export function only(characterClass: number): Characters {
  return 1n << BigInt(characterClass);
}

export function includes(set: Characters, characterClass: number): boolean {
  return (set & only(characterClass)) !== NO_CHARACTERS;
}

/** The same set, in a form that is quicker to ask: 1 at each class that it has, and 0 at the others. */
export function toTable(set: Characters): Uint8Array {
  return new Uint8Array(CLASS_COUNT).map((_, characterClass) => Number(includes(set, characterClass)));
}
