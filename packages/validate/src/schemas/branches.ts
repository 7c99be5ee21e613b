// How a union tells which of its branches a value was meant for.
import { absenceOf, type Rules } from "../core/rules.ts";
import type { FieldRules } from "./object.ts";

/** A schema's cores: the schemas that are left when its wrappers are taken off and its unions are split up. */
export function coresOf(rules: Rules): Rules[] {
  const { inner, kind, parts } = rules.definition;
  if (inner) return coresOf(inner());
  return kind === "union" ? (parts as Rules[]).flatMap(coresOf) : [rules];
}

/** The fields of a core that is an object, or an intersection of objects. Of two with one key, the first stands for both. */
export function fieldsOf({ definition: { kind, parts } }: Rules): FieldRules | undefined {
  if (kind === "object") return parts[0] as FieldRules;
  if (kind !== "intersection") return undefined;
  const members = (parts as Rules[]).map(coresOf).filter((cores) => cores.length === 1);
  const entries = members.flatMap(([core]) => [...(fieldsOf(core!) ?? [])]);
  const firsts = entries.filter(([key], index) => entries.findIndex(([other]) => other === key) === index);
  return firsts.length > 0 ? new Map(firsts) : undefined;
}

/** Every value that a schema may accept, if they can be listed. */
export function valuesOf(rules: Rules | undefined): unknown[] | undefined {
  const cores = rules && coresOf(rules);
  if (!cores?.every((core) => core.definition.kind === "literal")) return undefined;
  const values = [...cores.flatMap((core) => core.definition.parts), null, undefined];
  return values.filter(
    (value) => rules!.definition.fits(value) || (value === undefined && absenceOf(rules!)),
  );
}

/** A key at which every object in a union has literal values. */
export interface Tag {
  readonly key: string;
  readonly branches: ReadonlyMap<unknown, readonly Rules[]>;
  /** The schema of the key in each object. */
  readonly fields: readonly Rules[];
}

/** The kinds that accept some objects, though not a plain one. */
const INSTANCE_KINDS = ["instanceOf", "date", "map", "set"];

/** The key that tells the branches apart best, if every object that the union accepts has one. */
export function findTag(branches: readonly Rules[]): Tag | undefined {
  const objects = branches.flatMap((branch) =>
    coresOf(branch)
      .filter(({ definition }) => INSTANCE_KINDS.includes(definition.kind) || definition.fits({}))
      .map((core) => ({ branch, fields: fieldsOf(core) })),
  );
  if (objects.length < 2) return undefined;
  let best: Tag | undefined;
  for (const key of objects[0]!.fields?.keys() ?? []) {
    const listed = objects.map(({ fields }) => valuesOf(fields?.get(key)));
    if (listed.includes(undefined)) continue;
    const byValue = new Map<unknown, Rules[]>();
    objects.forEach(({ branch }, index) => {
      for (const value of listed[index]!) {
        if (!byValue.has(value)) byValue.set(value, []);
        // The objects of one branch stand together.
        if (byValue.get(value)!.at(-1) !== branch) byValue.get(value)!.push(branch);
      }
    });
    const fields = objects.map((object) => object.fields!.get(key)!);
    if (!best || overlap(byValue) < overlap(best.branches)) best = { key, branches: byValue, fields };
  }
  return best;
}

/** The most branches that share one value of the tag. */
function overlap(byValue: Tag["branches"]): number {
  return [...byValue.values()].reduce((most, branches) => Math.max(most, branches.length), 0);
}
