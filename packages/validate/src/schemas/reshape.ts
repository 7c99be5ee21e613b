import type { Simplify } from "@twintype/types";
import { rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema } from "../core/schema.ts";
import { sortOf, spell } from "../core/words.ts";
import { createObject, type ObjectSchema, type Shape, type UnknownKeys } from "./object.ts";
import { optional, type OptionalSchema } from "./optional.ts";

/** An object schema, by the members that these functions read. */
interface Shaped<Fields = Shape, Mode = UnknownKeys> extends AnySchema {
  readonly shape: Fields;
  readonly unknownKeys: Mode;
}

type Entry = [key: string, field: AnySchema];

/** The fields of an object schema, once it is known to have each of `keys`. */
function entriesOf(given: AnySchema, keys: readonly PropertyKey[]): Entry[] {
  const { kind } = rulesOf(given).definition;
  const { shape } = given as Partial<Shaped>;
  if (!shape) throw new TypeError(`Expected an object schema, found one made by ${kind}()`);
  if (!Array.isArray(keys)) throw new TypeError(`Expected an array of keys, found ${sortOf(keys)}`);
  for (const key of keys) {
    if (!Object.hasOwn(shape, key)) throw new RangeError(`The schema has no key ${spell(key)}`);
  }
  return Object.entries(shape);
}

function rebuild<Typed>(schema: AnySchema, entries: Entry[]): Typed {
  return createObject(Object.fromEntries(entries), (schema as Shaped).unknownKeys);
}

const isAmong = (keys: readonly PropertyKey[], key: string): boolean => keys.map(String).includes(key);

/**
 * An object schema with only some of its keys.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const named = v.pick(v.object({ id: v.number(), name: v.string() }), ["name"]);
 * type Named = v.Infer<typeof named>; //=> { name: string }
 * ```
 */
export function pick<Fields, Mode, Key extends keyof Fields>(
  schema: Shaped<Fields, Mode>,
  keys: readonly Key[],
): ObjectSchema<Simplify<Pick<Fields, Key>>, Mode> {
  return rebuild(
    schema,
    entriesOf(schema, keys).filter(([key]) => isAmong(keys, key)),
  );
}

/**
 * An object schema without some of its keys.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const draft = v.omit(v.object({ id: v.number(), name: v.string() }), ["id"]);
 * type Draft = v.Infer<typeof draft>; //=> { name: string }
 * ```
 */
export function omit<Fields, Mode, Key extends keyof Fields>(
  schema: Shaped<Fields, Mode>,
  keys: readonly Key[],
): ObjectSchema<Simplify<Omit<Fields, Key>>, Mode> {
  return rebuild(
    schema,
    entriesOf(schema, keys).filter(([key]) => !isAmong(keys, key)),
  );
}

type Loosened<Fields, Chosen> = {
  [Key in keyof Fields]: Key extends Chosen ?
    AbsenceOf<Fields[Key]> extends "kept" ?
      Fields[Key]
    : OptionalSchema<Fields[Key]>
  : Fields[Key];
} & {};

/**
 * An object schema with all its keys, or the given ones, made optional. Their defaults no longer apply, so
 * a patch leaves out what it does not mention.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const patch = v.partial(v.object({ id: v.number(), name: v.string() }), ["name"]);
 * type Patch = v.Infer<typeof patch>; //=> { id: number; name?: string | undefined }
 * ```
 */
export function partial<Fields, Mode, Key extends keyof Fields = keyof Fields>(
  schema: Shaped<Fields, Mode>,
  keys?: readonly Key[],
): ObjectSchema<Loosened<Fields, Key>, Mode> {
  const entries = entriesOf(schema, keys ?? []).map(([key, field]): Entry => {
    const stays = (keys && !isAmong(keys, key)) || rulesOf(field).definition.absence === "kept";
    return [key, stays ? field : optional(field)];
  });
  return rebuild(schema, entries);
}

/**
 * An object schema with more keys. A key that it already has is replaced.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const stored = v.extend(v.object({ name: v.string() }), { id: v.number() });
 * type Stored = v.Infer<typeof stored>; //=> { name: string; id: number }
 * ```
 */
export function extend<Fields, Mode, More extends Shape>(
  schema: Shaped<Fields, Mode>,
  shape: More,
): ObjectSchema<Simplify<Omit<Fields, keyof More> & More>, Mode> {
  return rebuild(schema, [...entriesOf(schema, []), ...entriesOf(createObject(shape, "strip"), [])]);
}
