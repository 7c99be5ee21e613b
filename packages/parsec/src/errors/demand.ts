// Arguments are checked where they are given, so that the stack trace points at the mistake.

function describe(value: unknown): string {
  if (typeof value === "string") return `the string ${JSON.stringify(value)}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof RegExp) return `the RegExp ${value}`;
  return Array.isArray(value) ? "an array" : "an object";
}

/** Throws unless `isRight`. `place` names the combinator and its argument. */
export function demand(isRight: boolean, place: string, wanted: string, value: unknown): void {
  if (!isRight) throw new TypeError(`${place} must be ${wanted}, but is ${describe(value)}`);
}

export function demandType(type: "string" | "function", place: string, value: unknown): void {
  demand(typeof value === type, place, `a ${type}`, value);
}
