import { isObject, read } from "../core/properties.ts";
import { apply, createSchema, type Rules } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InferInput, Schema } from "../core/schema.ts";
import { locate, type Walk } from "../core/walk.ts";
import { distinct } from "../core/words.ts";
import { findTag, type Tag } from "./branches.ts";
import { rulesOfEach } from "./tuple.ts";
import { emitShortcuts } from "./union-code.ts";
import { type Attempt, closest, refuseAll } from "./union-issues.ts";

type AbsenceAmong<Branch> = Branch extends unknown ? AbsenceOf<Branch> : never;

/**
 * The type of `union(branches)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const id: v.UnionSchema<readonly [v.Schema<string>, v.NumberSchema]> = v.union([v.string(), v.number()]);
 * ```
 */
export interface UnionSchema<Branches extends readonly unknown[]> extends Schema {
  readonly "~kind": "union";
  readonly "~absence": [AbsenceAmong<Branches[number]>] extends [undefined] ? undefined
  : [AbsenceAmong<Branches[number]>] extends ["filled" | undefined] ? "filled"
  : "kept";
  readonly "~gives": Infer<Branches[number]>;
  readonly "~takes": InferInput<Branches[number]>;
  readonly branches: Branches;
}

function tryEach(candidates: readonly Rules[], value: unknown, walk: Walk): unknown {
  const { issues } = walk;
  const attempts: Attempt[] = [];
  for (const branch of candidates) {
    const attempt: Attempt = { branch, issues: (walk.issues = []) };
    const output = apply(branch, value, walk);
    walk.issues = issues;
    if (attempt.issues.length === 0) return output;
    attempts.push(attempt);
  }
  for (const issue of closest(attempts, value)) issues.push(issue);
  return undefined;
}

/**
 * The first branch that accepts the value. If the objects among them all have literals at some key, that key
 * picks the branch at once. When none accepts, the issues are those of the branch that was meant.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const shape = v.union([
 *   v.object({ kind: v.literal("circle"), radius: v.number() }),
 *   v.object({ kind: v.literal("square"), side: v.number() }),
 * ]);
 * v.safeParse(shape, { kind: "square" }); // one issue, at `side`
 * ```
 */
export function union<const Branches extends readonly AnySchema[]>(
  branches: Branches,
): UnionSchema<Branches> {
  const all = rulesOfEach(branches);
  if (all.length === 0) throw new RangeError("A union needs at least one branch");
  const names = (): string[] => distinct(all.flatMap((branch) => branch.definition.names()));
  const absences = all.map((branch) => branch.definition.absence);
  // Found on first use, as a lazy branch cannot be read before then.
  let found: { readonly tag: Tag | undefined } | undefined;
  const tagFor = (value: unknown): Tag | undefined =>
    isObject(value) ? (found ??= { tag: findTag(all) }).tag : undefined;

  const candidatesFor = (value: unknown, tag: Tag | undefined): readonly Rules[] =>
    tag ?
      (tag.branches.get(read(value as object, tag.key)) ?? [])
    : all.filter((branch) => branch.definition.fits(value));

  const accepts = (value: unknown): boolean =>
    candidatesFor(value, tagFor(value)).some((branch) => branch.accepts.call(value));

  const schema: UnionSchema<Branches> = createSchema(
    {
      kind: "union",
      parts: all,
      names,
      absence: absences.includes("kept") ? "kept" : absences.find(Boolean),
      fits: (value) => all.some((branch) => branch.definition.fits(value)),
      accepts,
      run(value, walk) {
        const tag = tagFor(value);
        const candidates = candidatesFor(value, tag);
        if (candidates.length === 1) return apply(candidates[0]!, value, walk);
        if (candidates.length > 1) return tryEach(candidates, value, walk);
        if (!tag) return refuseAll(all, value, walk);
        refuseAll(tag.fields, read(value as object, tag.key), walk);
        locate(walk, walk.issues.length - 1, [tag.key]);
        return undefined;
      },
      emit(code, input, path) {
        const output = code.local(input);
        emitShortcuts(code, all, tagFor({}), input, path, output);
        if (code.builds) code.write(code.reject(schema["~rules"], input, path, output));
        else code.write(`if(!${code.refer(accepts)}(${input}))return false;`);
        return output;
      },
      describe: (describer) => ({ anyOf: all.map((branch) => describer.of(branch)) }),
    },
    { branches },
  );
  return schema;
}
