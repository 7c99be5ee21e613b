// The reference parser's own version of each shipped twin, from its documentation. None throws, whatever it is given.

export type Mapper = (value: any) => unknown;

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !isList(value);

const asList = (value: unknown): unknown[] => (isList(value) ? value : [value]);
const isPresent = (value: unknown) => value !== undefined;

function orElse<T>(convert: (value: any) => T, value: unknown, fallback: T): T {
  try {
    return convert(value);
  } catch {
    return fallback;
  }
}

const textOf = (value: unknown) => orElse(String, value, "[object Object]");

export const twin = (fn: Mapper) => fn;
export const constant = (value: unknown) => () => structuredClone(value);
export const pick = (index: number) => (value: any) => value?.[index];
export const negate = (value: unknown) => !value;
export const unionOf = () => ({});
export const intersectionOf = () => ({});

export function toNumber(value: unknown): number {
  if (typeof value === "string") return /\S/.test(value) ? Number(value) : NaN;
  return typeof value === "number" || typeof value === "boolean" ? Number(value) : NaN;
}

export function kindOf(value: unknown): string {
  if (value === null) return "null";
  return isList(value) ? "list" : typeof value;
}

export function toCharacter(digits: unknown): string {
  const code = typeof digits === "string" ? parseInt(digits, 16) : NaN;
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
}

export const join = (value: unknown) => [value].flat(Infinity).filter(isPresent).map(textOf).join("");
export const flat = (value: unknown) => asList(value).flat().filter(isPresent);

export function merge(value: unknown): object {
  const entries = asList(value).filter(isObject).flatMap(Object.entries);
  return Object.fromEntries(entries.filter(([, member]) => isPresent(member)));
}

export const keys = (value: unknown) => (isObject(value) ? Object.keys(value).toSorted() : []);
export const entries = (value: any) => keys(value).map((key) => [key, value[key]]);

export const compact = (value: unknown) => merge([value]);

export function toObject(value: unknown): object {
  const entries = (isList(value) ? value : []).filter(isList).filter(([key]) => isPresent(key));
  return Object.fromEntries(entries.map(([key, member]) => [textOf(key), member]));
}

export const node =
  (tag: string | object, names: string | (string | null)[] = []) =>
  (value: any) => {
    const fixed = typeof tag === "string" ? { type: tag } : tag;
    if (typeof names === "string") return { ...fixed, [names]: value };
    const fields = names.flatMap((name, index) => (name === null ? [] : [[name, value?.[index]]]));
    return { ...fixed, ...Object.fromEntries(fields) };
  };

const stepsOf = (steps: unknown): unknown[] => (isList(steps) || typeof steps === "string" ? [...steps] : []);

export const foldLeft = (fn: Mapper) => (pair: any) =>
  stepsOf(pair?.[1]).reduce((result, step) => fn([result, ...asList(step)]), pair?.[0]);

export const foldRight = (fn: Mapper) => (pair: any) =>
  stepsOf(pair?.[0]).reduceRight((result, step) => fn([...asList(step), result]), pair?.[1]);
