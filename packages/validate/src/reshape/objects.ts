// Reshaping changes each object schema at the head of a schema: the schema itself, or those in its unions and intersections.
import { rulesOfMember } from "../core/foreign.ts";
import type { AnySchema, MemberSchema } from "../core/schema.ts";
import { sortOf, spell } from "../core/words.ts";
import { intersection } from "../schemas/intersection.ts";
import { createObject, type Shape, type UnknownKeys } from "../schemas/object.ts";
import { createUnion } from "../schemas/union.ts";
import { policyFor } from "../schemas/unknown-keys.ts";

/** An object schema, by the members that these functions read. */
export interface Shaped<Fields = Shape, Mode = UnknownKeys> extends AnySchema {
  readonly shape: Fields;
  readonly unknownKeys: Mode;
}

interface Branched<Branches = readonly Reshapable[]> extends AnySchema {
  readonly branches: Branches;
}

interface Intersected<Members = readonly Reshapable[]> extends AnySchema {
  readonly members: Members;
}

export type Composite = Branched | Intersected;
export type Reshapable = Shaped<unknown, unknown> | Composite;

/** The keys of every object at the head of a schema. */
export type KeyIn<S> =
  Branched extends S ? PropertyKey
  : Intersected extends S ? PropertyKey
  : S extends Shaped<infer Fields, unknown> ? keyof Fields
  : S extends Branched<readonly (infer Branch)[]> ? KeyIn<Branch>
  : S extends Intersected<readonly (infer Member)[]> ? KeyIn<Member>
  : never;

export type Entry = [key: string, field: MemberSchema];

/** The schemas directly inside a union or an intersection. Of an object, it is `undefined`. Any other is refused. */
function partsOf(schema: MemberSchema): readonly MemberSchema[] | undefined {
  const { kind, check } = rulesOfMember(schema).definition;
  if (check)
    throw new TypeError("The schema has a check, which may need the keys as they are: reshape it first");
  if (kind === "foreign") throw new TypeError("Expected an object schema, found one of another library");
  const { shape, branches, members } = schema as Partial<Shaped & Branched & Intersected>;
  if (!(shape ?? branches ?? members))
    throw new TypeError(`Expected an object schema, found one made by ${kind}()`);
  return branches ?? members;
}

export function keysIn(schema: MemberSchema): string[] {
  return partsOf(schema)?.flatMap(keysIn) ?? Object.keys((schema as Shaped).shape);
}

/** A test for the chosen keys, once the schema is known to have each. */
export function choose(schema: AnySchema, keys: readonly PropertyKey[]): (key: string) => boolean {
  if (!Array.isArray(keys)) throw new TypeError(`Expected an array of keys, found ${sortOf(keys)}`);
  const known = new Set(keysIn(schema));
  const chosen = new Set(keys.map(String));
  for (const key of keys)
    if (!known.has(String(key))) throw new RangeError(`The schema has no key ${spell(key)}`);
  return (key) => chosen.has(key);
}

export function rebuild<Typed>(schema: Shaped, entries: Entry[]): Typed {
  return createObject(Object.fromEntries(entries), policyFor(schema.unknownKeys));
}

/** Changes the fields of each object at the head of a schema. */
export function reshape<Typed>(schema: MemberSchema, change: (entries: Entry[]) => Entry[]): Typed {
  const parts = partsOf(schema)?.map((part) => reshape<AnySchema>(part, change));
  if (!parts) return rebuild(schema as Shaped, change(Object.entries((schema as Shaped).shape)));
  return "branches" in schema ? createUnion(parts, false) : (intersection(parts) as Typed);
}
