// What the grammars do with their matches. Every library gets the same functions.

/** The value of a JSON string token. Only one with an escape needs decoding. */
export function unquote(token: string): string {
  return token.includes("\\") ? (JSON.parse(token) as string) : token.slice(1, -1);
}

export function toRecord(entries: readonly (readonly [string, unknown])[]): Record<string, unknown> {
  const record: Record<string, unknown> = {};
  for (const [key, value] of entries) record[key] = value;
  return record;
}

export function unquoteField(token: string): string {
  return token.slice(1, -1).replaceAll('""', '"');
}

export function apply(left: number, operator: string, right: number): number {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  return operator === "*" ? left * right : left / right;
}

export function fold(first: number, steps: readonly (readonly [string, number])[]): number {
  let result = first;
  for (const [operator, operand] of steps) result = apply(result, operator, operand);
  return result;
}

// eslint-disable-next-line no-control-regex -- JSON forbids these in strings
export const JSON_STRING = /"(?:[^"\\\x00-\x1f]|\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4}))*"/;
export const JSON_NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;
export const DECIMAL = /\d+(?:\.\d+)?/;
export const QUOTED_FIELD = /"(?:[^"]|"")*"/;

/** One library's parsers. */
export type Parsers = Record<"json" | "arithmetic" | "csv", (text: string) => unknown>;
