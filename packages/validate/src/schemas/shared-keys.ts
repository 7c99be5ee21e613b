// How a strict member of an intersection comes to allow the keys of the others.
import { has, isOrdinary, read } from "../core/properties.ts";
import type { Rules } from "../core/rules.ts";
import { distinct } from "../core/words.ts";
import { coresOf, fieldsOf } from "./branches.ts";

/** For each member: the keys that it lists, in any branch, and whether it has a strict object. */
export interface Sharing {
  readonly keys: readonly (readonly string[])[];
  readonly isStrict: readonly boolean[];
}

/** A schema's cores, with each intersection among them split up too. */
export function objectsOf(rules: Rules): Rules[] {
  return coresOf(rules).flatMap((core) =>
    core.definition.kind === "intersection" ? (core.definition.parts as Rules[]).flatMap(objectsOf) : [core],
  );
}

export function sharingOf(members: readonly Rules[]): Sharing {
  const objects = members.map((member) =>
    objectsOf(member).filter(({ definition }) => definition.kind === "object"),
  );
  return {
    keys: objects.map((cores) => distinct(cores.flatMap((core) => [...fieldsOf(core)!.keys()]))),
    isStrict: objects.map((cores) => cores.some(({ definition }) => definition.parts[1] === "strict")),
  };
}

/**
 * The value as one member is to see it. For a strict one it is a copy in which the others' keys are not enumerable. So
 * they are not unknown keys, and yet a branch that lists one of them can read it.
 */
export function viewFor({ keys, isStrict }: Sharing, member: number, value: unknown): unknown {
  if (!isStrict[member] || !isOrdinary(value)) return value;
  const others = new Set(keys.filter((_, index) => index !== member).flat());
  const listed = new Set(Object.keys(value));
  const view = {};
  for (const key of new Set([...listed, ...keys[member]!.filter((own) => has(value, own))])) {
    Object.defineProperty(view, key, {
      value: read(value, key),
      enumerable: listed.has(key) && !others.has(key),
    });
  }
  return view;
}
