// What a union reports when none of its branches accepts a value.
import type { Issue } from "../core/issues.ts";
import { has, isObject, read } from "../core/properties.ts";
import { mismatch, type Rules } from "../core/rules.ts";
import type { Walk } from "../core/walk.ts";
import { distinct, lowerFirst } from "../core/words.ts";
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

const either = (messages: readonly string[]): string => distinct(messages).join("; or ");

/** A built-in message, as it reads after the start of a sentence. */
const continued = ({ message, custom }: Issue): string => (custom ? message : lowerFirst(message));

type Refusal = (value: unknown, walk: Walk) => undefined;

const refusals = /* @__PURE__ */ new WeakMap<readonly Rules[], Refusal>();

/** How to report a value that is not the right sort of thing for any of `rivals`. It is worked out once. */
export function refusalOf(rivals: readonly Rules[]): Refusal {
  if (!refusals.has(rivals)) {
    const names = distinct(rivals.flatMap(({ definition }) => definition.names()));
    const listed = rivals.map(valuesOf);
    const values = listed.includes(undefined) ? undefined : distinct(listed.flat());
    const hasLiteral = rivals.flatMap(coresOf).some(({ definition }) => definition.kind === "literal");
    refusals.set(rivals, (value, walk) => {
      if (hasLiteral) refuseChoice(walk, names, value, values);
      else mismatch(walk, names, value);
      rewordFor(rivals, walk.issues.at(-1)!);
    });
  }
  return refusals.get(rivals)!;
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
  return scores.reduce((best, score) => Math.max(best, score));
}

export function byLikeness(branches: readonly Rules[], value: unknown): Rules[] {
  const scores = new Map(branches.map((branch) => [branch, likeness(branch, value)]));
  return [...branches].sort((a, b) => scores.get(b)! - scores.get(a)!);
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
    const reasons = either(shown.map(({ issues }) => issues.map(continued).join(" and ")));
    const first = shown[0]!.issues[0]!.message;
    const message = first + reasons.slice(first.length);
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
