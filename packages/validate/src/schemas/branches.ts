// How a union tells which of its branches a value was meant for.
import { has, isObject, read } from "../core/properties.ts";
import type { Rules } from "../core/rules.ts";
import type { Issue } from "../core/walk.ts";
import type { FieldRules } from "./object.ts";

/** The schemas that can meet a value first, below any wrappers and inner unions. */
export function coresOf(rules: Rules): Rules[] {
  const { inner, kind, parts } = rules.definition;
  if (inner) return coresOf(inner());
  return kind === "union" ? (parts as Rules[]).flatMap(coresOf) : [rules];
}

export function fieldsOf({ definition }: Rules): FieldRules | undefined {
  return definition.kind === "object" ? (definition.parts[0] as FieldRules) : undefined;
}

/** Every value that a schema may accept, if they can be listed. */
function valuesOf(rules: Rules | undefined): unknown[] | undefined {
  const cores = rules && coresOf(rules);
  if (!cores?.every((core) => core.definition.kind === "literal")) return undefined;
  const values = [...cores.flatMap((core) => core.definition.parts), null, undefined];
  return values.filter((value) => rules!.definition.fits(value));
}

/** A key at which every object in a union has literal values. */
export interface Tag {
  readonly key: string;
  readonly branches: ReadonlyMap<unknown, readonly Rules[]>;
  readonly names: readonly string[];
}

/** The key that tells the branches apart best, if every object that the union accepts has one. */
export function findTag(branches: readonly Rules[]): Tag | undefined {
  const objects = branches.flatMap((branch) =>
    coresOf(branch)
      .filter(
        ({ definition }) =>
          definition.kind === "instanceOf" || definition.kind === "date" || definition.fits({}),
      )
      .map((core) => ({ branch, fields: fieldsOf(core) })),
  );
  if (objects.length < 2) return undefined;
  let best: Tag | undefined;
  for (const key of objects[0]!.fields?.keys() ?? []) {
    const listed = objects.map(({ fields }) => valuesOf(fields?.get(key)));
    if (listed.includes(undefined)) continue;
    const byValue = new Map<unknown, Rules[]>();
    objects.forEach(({ branch }, index) => {
      for (const value of listed[index]!) byValue.set(value, [...new Set(byValue.get(value)).add(branch)]);
    });
    const names = objects.flatMap(({ fields }) => fields!.get(key)!.definition.names());
    if (!best || overlap(byValue) < overlap(best.branches)) best = { key, branches: byValue, names };
  }
  return best;
}

function overlap(byValue: Tag["branches"]): number {
  return Math.max(...Array.from(byValue.values(), (branches) => branches.length));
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
  // Nothing sets apart two rules for a primitive, so each has its say.
  if (attempts.every(isAtRoot)) {
    const reasons = attempts.map(({ issues }) => issues.map((issue) => issue.message).join(" and "));
    return [{ message: [...new Set(reasons)].join("; or "), path: [] }];
  }
  const ranked = attempts
    .map((attempt) => ({ ...attempt, score: likeness(attempt.branch, value) }))
    .sort((a, b) => b.score - a.score || +isAtRoot(a) - +isAtRoot(b) || a.issues.length - b.issues.length);
  return ranked[0]!.issues;
}
