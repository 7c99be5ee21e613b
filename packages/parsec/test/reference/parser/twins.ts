// The reference parser's own version of each shipped twin, from its documentation.

export type Mapper = (value: any) => unknown;

/**
 * Thrown where the documentation doesn't say what a twin gives. Such a case has no reference verdict, but the
 * engine must still not throw on it, and the checker must still agree with the engine.
 */
export class Unspecified extends Error {}

export function specified(isSo: boolean): asserts isSo {
  if (!isSo) throw new Unspecified();
}

/** The element of a tuple. An absent tuple has absent elements. */
function elementOf(value: unknown, index: number): unknown {
  if (value === undefined) return undefined;
  specified(Array.isArray(value));
  return (value as unknown[])[index];
}

export const twin = (fn: Mapper) => fn;
export const constant = (value: unknown) => () => value;
export const pick = (index: number) => (value: unknown) => elementOf(value, index);

export function toNumber(text: unknown): number {
  specified(typeof text === "string");
  return Number(text);
}

export function toCharacter(digits: unknown): string {
  specified(typeof digits === "string" && /^[\da-f]+$/i.test(digits) && parseInt(digits, 16) <= 0x10ffff);
  return String.fromCodePoint(parseInt(digits as string, 16));
}

export function join(value: unknown): string {
  const parts = [value].flat(Infinity).filter((part) => part !== undefined);
  specified(parts.every((part) => typeof part === "string" || typeof part === "number"));
  return parts.join("");
}

export function toObject(entries: unknown): object {
  specified(Array.isArray(entries));
  const present = (entries as unknown[][]).filter((entry) => entry !== undefined);
  specified(present.every((entry) => Array.isArray(entry) && typeof entry[0] === "string"));
  return Object.fromEntries(present);
}

export const node =
  (tag: string | object, names: string | (string | null)[] = []) =>
  (value: unknown) => {
    const fixed = typeof tag === "string" ? { type: tag } : tag;
    if (typeof names === "string") return { ...fixed, [names]: value };
    const fields = names.flatMap((name, index) => (name === null ? [] : [[name, elementOf(value, index)]]));
    return { ...fixed, ...Object.fromEntries(fields) };
  };

const spread = (step: unknown): unknown[] => (Array.isArray(step) ? step : [step]);

function stepsOf(pair: unknown, index: number): unknown[] {
  const steps = elementOf(pair, index);
  specified(Array.isArray(steps));
  return steps as unknown[];
}

export const foldLeft = (fn: Mapper) => (pair: unknown) =>
  stepsOf(pair, 1).reduce((result, step) => fn([result, ...spread(step)]), elementOf(pair, 0));

export const foldRight = (fn: Mapper) => (pair: unknown) =>
  stepsOf(pair, 0).reduceRight((result, step) => fn([...spread(step), result]), elementOf(pair, 1));
