import { expect } from "vitest";
import * as v from "../src/index.ts";

/** The issues, once `is` is seen to agree with `safeParse`. */
export function reported(schema: v.AnySchema, data: unknown, options?: v.ParseOptions): v.Issue[] {
  const result = v.safeParse(schema, data, options);
  expect(v.is(schema, data, options)).toBe(result.ok);
  return result.ok ? [] : result.issues;
}

const lineOf = ({ message, path }: v.Issue) => (path.length > 0 ? `${path.join(".")}: ${message}` : message);

export const linesOf = (result: v.Result<unknown>): string[] => (result.ok ? [] : result.issues.map(lineOf));

/** The issues as "path: message" lines. */
export function issuesOf(schema: v.AnySchema, data: unknown, limits?: v.ParseOptions): string[] {
  return reported(schema, data, limits).map(lineOf);
}

export function nest(levels: number, wrap: (inner: unknown) => unknown, core: unknown): unknown {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

export function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
