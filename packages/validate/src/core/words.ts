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

/** "a, b or c", with each name once. */
export function anyOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const last = distinct.pop();
  return distinct.length > 0 ? `${distinct.join(", ")} or ${last}` : `${last}`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
