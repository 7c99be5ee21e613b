import { expect } from "vitest";
import * as v from "../src/index.ts";

/** The issues as "path: message" lines, once `is` is seen to agree with `safeParse`. */
export function issuesOf(schema: v.AnySchema, data: unknown, limits?: v.Limits): string[] {
  const result = v.safeParse(schema, data, limits);
  expect(v.is(schema, data, limits)).toBe(result.ok);
  if (result.ok) return [];
  return result.issues.map(({ message, path }) =>
    path.length > 0 ? `${path.join(".")}: ${message}` : message,
  );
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
