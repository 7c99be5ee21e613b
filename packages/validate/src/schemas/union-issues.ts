// What a union reports when none of its branches accepts a value.
import type { Issue } from "../core/issues.ts";
import { has, isObject, read } from "../core/properties.ts";
import type { Rules } from "../core/rules.ts";
import type { Walk } from "../core/walk.ts";
import { coresOf, fieldsOf, valuesOf } from "./branches.ts";
import { refuseChoice } from "./literal.ts";

/** The messages that `withMessage` put on a schema, or on one inside it that meets the same value, for `issue`. */
function ownMessages({ definition }: Rules, issue: Issue): string[] {
  const copy = { ...issue };
  definition.reword?.(copy);
  if (copy.custom) return [copy.message];
  if (definition.inner) return ownMessages(definition.inner(), issue);
  return ["union", "intersection"].includes(definition.kind) ?
      (definition.parts as Rules[]).flatMap((part) => ownMessages(part, issue))
    : [];
}

/** Gives `issue` the messages that any of `schemas` has for it. */
export function rewordFor(schemas: readonly Rules[], issue: Issue): void {
  const messages = schemas.flatMap((rules) => ownMessages(rules, issue));
  if (messages.length > 0) Object.assign(issue, { message: either(messages), custom: true });
}

const either = (messages: readonly string[]): string => [...new Set(messages)].join("; or ");

/** Reports a value that is not the right sort of thing for any of `rivals`. */
export function refuseAll(rivals: readonly Rules[], value: unknown, walk: Walk): undefined {
  const names = [...new Set(rivals.flatMap(({ definition }) => definition.names()))];
  const listed = rivals.map(valuesOf);
  refuseChoice(walk, names, value, listed.includes(undefined) ? undefined : [...new Set(listed.flat())]);
  rewordFor(rivals, walk.issues.at(-1)!);
}

/** How well an object's keys suit a branch. A literal that matches says more than any number of plain keys. */
function likeness(branch: Rules, value: unknown): number {
  if (!isObject(value)) return 0;
  const scores = coresOf(branch).map((core) => {
    let score = 0;
    for (const [key, field] of fieldsOf(core) ?? []) {
      if (!has(value, key)) continue;
      if (!valuesOf(field)) score += 1;
      else score += field.definition.fits(read(value, key)) ? 1000 : -1000;
    }
    return score;
  });
  return Math.max(...scores);
}

export interface Attempt {
  readonly branch: Rules;
  readonly issues: Issue[];
}

const isAtRoot = ({ issues }: Attempt): boolean => issues.every((issue) => issue.path.length === 0);

/** The issues of the failed attempt that came closest: by keys, then by getting inside, then by fewest issues. */
export function closest(attempts: readonly Attempt[], value: unknown): Issue[] {
  // No branch got inside the value, so none is closer. All their reasons are given, or just the author's own.
  if (attempts.every(isAtRoot)) {
    const worded = attempts.filter(({ issues }) => issues.some((issue) => issue.custom));
    const shown = worded.length > 0 ? worded : attempts;
    const message = either(shown.map(({ issues }) => issues.map((issue) => issue.message).join(" and ")));
    const causes = attempts.flatMap(({ issues }) => issues);
    return [
      { message, path: [], code: "no_match", params: { causes }, ...(worded.length > 0 && { custom: true }) },
    ];
  }
  const ranked = attempts
    .map((attempt) => ({ ...attempt, score: likeness(attempt.branch, value) }))
    .sort((a, b) => b.score - a.score || +isAtRoot(a) - +isAtRoot(b) || a.issues.length - b.issues.length);
  return ranked[0]!.issues;
}
