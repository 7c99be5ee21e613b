import type { Simplify } from "@twintype/types";
import type { Issue } from "../core/issues.ts";
import { isOrdinary, type Properties, tagOf, write } from "../core/properties.ts";
import { apply, createSchema } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isSound, report, type Walk } from "../core/walk.ts";
import { rulesOfEach } from "./tuple.ts";

type All<Members, Which extends Side> =
  Members extends readonly [infer First, ...infer Rest] ? TypeOf<First, Which> & All<Rest, Which> : unknown;

/** An intersection of object schemas shows as one object. Any other stays as it is, as a brand must. */
type Merged<Members extends readonly unknown[], Which extends Side> =
  Members[number] extends { readonly "~kind": "object" } ? Simplify<All<Members, Which>>
  : All<Members, Which>;

type Absences<Member> = Member extends unknown ? AbsenceOf<Member> : never;

/**
 * The type of `intersection(members)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { digits, type Format } from "twintype/validate/formats";
 *
 * type Pin = v.IntersectionSchema<readonly [Format<"digits">, v.Schema<string>]>;
 * const pin: Pin = v.intersection([digits, v.string({ min: 4, max: 4 })]);
 * ```
 */
export interface IntersectionSchema<Members extends readonly unknown[]> extends Schema {
  readonly "~kind": "intersection";
  readonly "~absence": [Absences<Members[number]>] extends ["kept"] ? "kept"
  : [Absences<Members[number]>] extends ["kept" | "filled"] ? "filled"
  : undefined;
  readonly "~gives": Merged<Members, "~gives">;
  readonly "~takes": Merged<Members, "~takes">;
  readonly members: Members;
}

/** An object that a schema has built, or that looks like one. An instance of a class cannot be copied. */
function isCopyable(value: unknown): value is Properties {
  return isOrdinary(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

/** One value that is both outputs. Where there is none, it reports a conflict at `path`. */
function merge(a: unknown, b: unknown, walk: Walk, path: Issue["path"]): unknown {
  if (Object.is(a, b) || (a instanceof Date && b instanceof Date && +a === +b)) return a;
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
    return Array.from(a, (item, index) => merge(item, b[index], walk, [...path, index]));
  }
  if (isCollection(a) && isCollection(b) && tagOf(a) === tagOf(b) && a.size === b.size) {
    const merged = merge([...a], [...b], walk, path) as [unknown, unknown][];
    return a instanceof Map ? new Map(merged) : new Set(merged);
  }
  if (isCopyable(a) && isCopyable(b)) {
    const output = { ...a };
    for (const key of Object.keys(b)) {
      write(output, key, Object.hasOwn(a, key) ? merge(a[key], b[key], walk, [...path, key]) : b[key]);
    }
    return output;
  }
  // An instance that one member passed through stands for both, if the other only copied some of its properties.
  const [instance, copy] = isCopyable(a) ? [b, a] : [a, b];
  if (isCopyable(copy) && typeof instance === "object" && instance !== null) {
    for (const key of Object.keys(copy)) {
      const own = (instance as Properties)[key];
      if (!(key in instance)) reportConflict(walk, [...path, key]);
      else merge(own, copy[key], walk, [...path, key]);
    }
    return instance;
  }
  return reportConflict(walk, path);
}

function reportConflict(walk: Walk, path: Issue["path"]): undefined {
  return report(walk, "conflict", "the members of an intersection give different values", {}, path);
}

/** Drops each issue after the first `before` that repeats an earlier one. */
function dropRepeats(walk: Walk, before: number): void {
  const issues = walk.issues.splice(before);
  const keys = issues.map(({ path, message }) => JSON.stringify([path, message]));
  for (const [index, issue] of issues.entries())
    if (keys.indexOf(keys[index]!) === index) walk.issues.push(issue);
}

/**
 * A value that every member accepts. Their outputs are merged, and it is an issue if two disagree. To add keys to
 * an object schema, prefer `extend`: its result is still an object schema.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const stored = v.intersection([v.object({ id: v.number() }), v.object({ name: v.string() })]);
 * type Stored = v.Infer<typeof stored>; //=> { id: number; name: string }
 * ```
 */
export function intersection<const Members extends readonly AnySchema[]>(
  members: Members,
): IntersectionSchema<Members> {
  const all = rulesOfEach(members);
  if (all.length === 0) throw new RangeError("An intersection needs at least one member");
  const absences = all.map((member) => member.definition.absence);
  return createSchema(
    {
      kind: "intersection",
      parts: all,
      names: all[0]!.definition.names,
      fits: (value) => all.every((member) => member.definition.fits(value)),
      absence:
        absences.includes(undefined) ? undefined
        : absences.includes("filled") ? "filled"
        : "kept",
      run(value, walk) {
        const { issues } = walk;
        const before = issues.length;
        const outputs = all.map((member) => {
          // Each member has a list of its own. In a shared one, repeats would count towards the cap.
          const own: Issue[] = (walk.issues = []);
          const output = apply(member, value, walk);
          walk.issues = issues;
          for (const issue of own) issues.push(issue);
          return output;
        });
        if (isSound(walk, before)) return outputs.reduce((a, b) => merge(a, b, walk, []));
        dropRepeats(walk, before);
        return undefined;
      },
      describe(describer) {
        const inside = { ...describer, isMerged: describer.side === "output" };
        return { allOf: all.map((member) => inside.of(member)) };
      },
    },
    { members },
  );
}
