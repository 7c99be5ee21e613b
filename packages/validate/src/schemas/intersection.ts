import type { Simplify } from "@twintype/types";
import { rulesOfEach } from "../core/foreign.ts";
import type { Issue } from "../core/issues.ts";
import { approximate, type Describer, type JsonSchema } from "../core/json-schema.ts";
import { emitIsPlain } from "../core/properties.ts";
import { absenceOf, apply, createSchema, type Rules } from "../core/rules.ts";
import type { AbsenceOf, MemberSchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isSound, type Walk } from "../core/walk.ts";
import { coresOf } from "./branches.ts";
import { merge } from "./merge.ts";
import type { FieldRules } from "./object-code.ts";
import { objectOfRules } from "./object.ts";
import { objectsOf, type Sharing, sharingOf, viewFor } from "./shared-keys.ts";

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
  : [Absences<Members[number]>] extends ["kept" | "filled" | "defaulted"] ? "filled"
  : [Absences<Members[number]>] extends [string] ? "skipped"
  : undefined;
  readonly "~gives": Merged<Members, "~gives">;
  readonly "~takes": Merged<Members, "~takes">;
  readonly members: Members;
}

/** Drops each issue after the first `before` that repeats an earlier one. */
function dropRepeats(walk: Walk, before: number): undefined {
  const issues = walk.issues.splice(before);
  const keys = issues.map(({ path, message }) => JSON.stringify([path, message]));
  for (const [index, issue] of issues.entries())
    if (keys.indexOf(keys[index]!) === index) walk.issues.push(issue);
}

/** On plain data, objects with no key in common accept and give just what one object with all their keys does. */
function asOneObject(all: readonly Rules[]): Rules | undefined {
  if (!all.every(({ definition: { kind, parts } }) => kind === "object" && parts[1] === "strip"))
    return undefined;
  const fields = all.flatMap(({ definition }) => [...(definition.parts[0] as FieldRules)]);
  if (new Map(fields).size < fields.length) return undefined;
  return objectOfRules(fields);
}

function describeIntersection(
  describer: Describer,
  all: readonly Rules[],
  { keys, isStrict }: Sharing,
): JsonSchema {
  const isMerged = describer.side === "output";
  const allOf = all.map((member, index) =>
    ({ ...describer, isMerged, sharesKeys: isStrict[index]! }).of(member),
  );
  if (!isStrict.includes(true) || describer.sharesKeys) return { allOf };
  // The strict members are written as open ones, and the whole is closed.
  const isClosed = all.some((member) =>
    objectsOf(member).every((core) => core.definition.parts[1] === "strict"),
  );
  const properties = Object.fromEntries([...new Set(keys.flat())].map((key) => [key, {}]));
  const described = isClosed ? { allOf, type: "object", properties, additionalProperties: false } : { allOf };
  const hasChoice = all.some((member) => coresOf(member).length > 1);
  return hasChoice ? approximate(describer, described, "which branch of a union has a key") : described;
}

/**
 * A value that every member accepts. Their outputs are merged, and it is an issue if two disagree. A strict member
 * allows the keys of the others. To add keys to an object schema, prefer `extend`: its result is still one.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const stored = v.intersection([v.object({ id: v.number() }), v.object({ name: v.string() })]);
 * type Stored = v.Infer<typeof stored>; //=> { id: number; name: string }
 * ```
 */
export function intersection<const Members extends readonly MemberSchema[]>(
  members: Members,
): IntersectionSchema<Members> {
  const all = rulesOfEach(members);
  if (all.length === 0) throw new RangeError("An intersection needs at least one member");
  // Found on first use, as a lazy member cannot be read before then.
  let sharing: Sharing | undefined;
  const share = (): Sharing => (sharing ??= sharingOf(all));
  const schema: IntersectionSchema<Members> = createSchema(
    {
      kind: "intersection",
      parts: all,
      names: all[0]!.definition.names,
      fits: (value) => all.every((member) => member.definition.fits(value)),
      absence() {
        const absences = all.map(absenceOf);
        if (absences.includes(undefined)) return undefined;
        if (absences.includes("skipped")) return "skipped";
        return absences.every((absence) => absence === "kept") ? "kept" : "filled";
      },
      run(value, walk) {
        const { issues } = walk;
        const before = issues.length;
        const outputs = all.map((member, index) => {
          // Each member has a list of its own. In a shared one, repeats would count towards the cap.
          const own: Issue[] = (walk.issues = []);
          const output = apply(member, viewFor(share(), index, value), walk);
          walk.issues = issues;
          for (const issue of own) issues.push(issue);
          return output;
        });
        if (!isSound(walk, before)) return dropRepeats(walk, before);
        return outputs.reduce((a, b, index) =>
          merge(a, b, { earlier: all.slice(0, index), member: all[index]!, walk }, []),
        );
      },
      emit(code, input, path) {
        const asOne = code.mode === "parse" ? undefined : asOneObject(all);
        if (!asOne) return undefined;
        const output = code.local();
        code.write(`if(${emitIsPlain(input)}){`);
        code.write(
          `${output}=${code.visit(asOne, input, path)}}else ${code.interpret(schema["~rules"], input, path, output)}`,
        );
        return output;
      },
      describe: (describer) => describeIntersection(describer, all, share()),
    },
    { members },
  );
  return schema;
}
