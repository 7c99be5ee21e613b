import * as p from "../../src/index.ts";

/** Multiplies the number of random cases: `TWINTYPE_FUZZ=50 vitest run packages/parsec`. */
export const SCALE = Number(process.env.TWINTYPE_FUZZ ?? 1);

/** The error for a text that must not parse. */
export function errorOf(parser: any, text: string, options?: p.ParseOptions): p.ParseError {
  const result = p.safeParse(parser, text, options);
  if (result.ok) throw new Error(`${JSON.stringify(text.slice(0, 40))} parsed`);
  return result.error;
}

export function take<T>(count: number, items: Iterable<T>): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
