import { rulesOfEach } from "../core/foreign.ts";
import type { Describer, JsonSchema } from "../core/json-schema.ts";
import { isObject, read } from "../core/properties.ts";
import { absenceOf, apply, createSchema, type Rules } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import { locate, type Walk } from "../core/walk.ts";
import { distinct } from "../core/words.ts";
import { coresOf, findTag, type Tag } from "./branches.ts";
import { emitUnion } from "./union-code.ts";
import { type Attempt, byLikeness, closest, refusalOf } from "./union-issues.ts";

type AbsenceAmong<Branch> = Branch extends unknown ? AbsenceOf<Branch> : never;

/** Of the absences of its branches, a union has the one that comes first here. */
const STRONGEST = ["kept", "skipped", "defaulted", "filled"] as const;

type Strongest<Absences> =
  [Absences] extends [undefined] ? undefined
  : [Absences] extends [undefined | "filled"] ? "filled"
  : [Absences] extends [undefined | "filled" | "defaulted"] ? "defaulted"
  : [Absences] extends [undefined | "filled" | "defaulted" | "skipped"] ? "skipped"
  : "kept";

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
  readonly "~absence": Strongest<AbsenceAmong<Branches[number]>>;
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
export function union<const Branches extends readonly MemberSchema[]>(
  branches: Branches,
): UnionSchema<Branches> {
  return createUnion(branches, true);
}

/** OpenAPI names the tag, if it is a required string that tells all the branches apart. */
function describeUnion(describer: Describer, all: readonly Rules[], tag: Tag | undefined): JsonSchema {
  const described = all.map((branch) => describer.of(branch));
  const picks = [...(tag?.branches ?? [])];
  const isDiscriminated =
    describer.target.startsWith("openapi") &&
    tag?.fields.length === new Set(all).size &&
    all.every((branch) => coresOf(branch).length === 1 && !branch.definition.fits(null)) &&
    picks.every(([value, rivals]) => typeof value === "string" && rivals.length === 1);
  if (!isDiscriminated) return { anyOf: described };
  const references = new Map(all.map((branch, index) => [branch, described[index]!["$ref"]]));
  const targets = picks.map(([value, [branch]]) => [value, references.get(branch!)]);
  const mapping = targets.every(([, reference]) => reference) && { mapping: Object.fromEntries(targets) };
  return { oneOf: described, discriminator: { propertyName: tag.key, ...mapping } };
}

/**
 * Unless it `isInOrder`, a union first tries the branches that know most of an object's keys. That is for one that has
 * lost required keys by reshaping, where an early branch would accept any object, and drop the keys of the others.
 */
export function createUnion<Typed>(branches: readonly MemberSchema[], isInOrder: boolean): Typed {
  const all = rulesOfEach(branches);
  if (all.length === 0) throw new RangeError("A union needs at least one branch");
  const names = (): string[] => distinct(all.flatMap((branch) => branch.definition.names()));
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

  const schema: AnySchema = createSchema(
    {
      kind: "union",
      parts: all,
      names,
      absence: () => STRONGEST.find((absence) => all.some((branch) => absenceOf(branch) === absence)),
      fits: (value) => all.some((branch) => branch.definition.fits(value)),
      accepts,
      run(value, walk) {
        const tag = tagFor(value);
        const candidates = candidatesFor(value, tag);
        if (candidates.length === 1) return apply(candidates[0]!, value, walk);
        if (candidates.length > 1)
          return tryEach(isInOrder ? candidates : byLikeness(candidates, value), value, walk);
        if (!tag) return refusalOf(all)(value, walk);
        refusalOf(tag.fields)(read(value as object, tag.key), walk);
        locate(walk, walk.issues.length - 1, [tag.key]);
        return undefined;
      },
      emit(code, input, path) {
        const output = code.local();
        emitUnion(code, all, tagFor({}), isInOrder, { union: schema["~rules"], input, path, output });
        return output;
      },
      describe: (describer) => describeUnion(describer, all, tagFor({})),
    },
    { branches },
  );
  return schema as Typed;
}
