// Merges the outputs of the members of an intersection.
import type { Issue } from "../core/issues.ts";
import { isOrdinary, type Properties, tagOf, write } from "../core/properties.ts";
import type { Rules } from "../core/rules.ts";
import { isRules } from "../core/waiting.ts";
import { report, type Walk } from "../core/walk.ts";
import { coresOf } from "./branches.ts";
import type { FieldRules } from "./object-code.ts";

/** An object that a schema has built, or that looks like one. An instance of a class cannot be copied. */
function isCopyable(value: unknown): value is Properties {
  return isOrdinary(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

/** Whether a schema looks at the value at `path`. A loose object passes its other keys through, and `unknown` everything. */
function checks(rules: Rules, path: Issue["path"]): boolean {
  const [key, ...rest] = path;
  return coresOf(rules).some(({ definition: { kind, parts } }) => {
    if (kind === "unknown") return false;
    if (kind === "intersection") return (parts as Rules[]).some((member) => checks(member, path));
    if (key === undefined) return true;
    if (kind === "array" || kind === "record") return checks(parts[kind === "array" ? 0 : 1] as Rules, rest);
    if (kind !== "object") return true;
    const field = (parts[0] as FieldRules).get(`${key}`) ?? parts[1];
    return isRules(field) && checks(field, rest);
  });
}

/** The merging of one member's output with that of the members before it. */
export interface Merging {
  readonly earlier: readonly Rules[];
  readonly member: Rules;
  readonly walk: Walk;
}

/** One value that is both outputs. Where there is none, it reports a conflict at `path`. */
export function merge(a: unknown, b: unknown, merging: Merging, path: Issue["path"]): unknown {
  if (Object.is(a, b) || (a instanceof Date && b instanceof Date && +a === +b)) return a;
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
    return Array.from(a, (item, index) => merge(item, b[index], merging, [...path, index]));
  }
  if (isCollection(a) && isCollection(b) && tagOf(a) === tagOf(b) && a.size === b.size) {
    const merged = merge([...a], [...b], merging, path) as [unknown, unknown][];
    return a instanceof Map ? new Map(merged) : new Set(merged);
  }
  if (isCopyable(a) && isCopyable(b)) {
    const output = { ...a };
    for (const key of Object.keys(b)) {
      write(output, key, Object.hasOwn(a, key) ? merge(a[key], b[key], merging, [...path, key]) : b[key]);
    }
    return output;
  }
  const { walk } = merging;
  // An instance that one member passed through stands for both, if the other only copied some of its properties.
  const [instance, copy] = isCopyable(a) ? [b, a] : [a, b];
  if (isCopyable(copy) && typeof instance === "object" && instance !== null) {
    for (const key of Object.keys(copy)) {
      const own = (instance as Properties)[key];
      if (!(key in instance)) reportConflict(walk, [...path, key]);
      else merge(own, copy[key], merging, [...path, key]);
    }
    return instance;
  }
  // What one side only passed through gives way to what the other made of it.
  const isCheckedBefore = merging.earlier.some((member) => checks(member, path));
  if (isCheckedBefore !== checks(merging.member, path)) return isCheckedBefore ? a : b;
  return reportConflict(walk, path);
}

function reportConflict(walk: Walk, path: Issue["path"]): undefined {
  return report(walk, "conflict", "Can be read in ways that disagree", {}, path);
}
