/** What sort of thing a value is. It never quotes the data, which may be a secret, or huge. */
export function sortOf(value: unknown): string {
  if (value === undefined) return "nothing";
  if (value === null || (typeof value === "number" && !Number.isFinite(value))) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  return Array.isArray(value) ? "an array" : "an object";
}

/** A value from a schema, as source code would spell it. */
export function spell(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

const MAX_LISTED = 12;

/** "a, b or c" */
export function anyOf(names: readonly string[]): string {
  if (names.length > MAX_LISTED)
    return `${names.slice(0, MAX_LISTED - 2).join(", ")} or one of ${names.length - MAX_LISTED + 2} others`;
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : `${names[0]}`;
}

export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export const REQUIRED = "Required";
export const WRONG_FORMAT = "Must be in the right format";

export const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);
