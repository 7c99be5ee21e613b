// Object schemas made from the keys of another.
import type { Simplify } from "@twintype/types";
import { apply, createSchema, mismatch, type Rules, rulesOf } from "../core/rules.ts";
import { copyWith } from "../core/properties.ts";
import type { AbsenceOf, AnySchema, InferInput, Schema } from "../core/schema.ts";
import { sortOf, spell } from "../core/words.ts";
import { createObject, type ObjectSchema, type Shape, type UnknownKeys } from "../schemas/object.ts";
import { type DefinedOutput, optional, type OptionalSchema } from "../schemas/optional.ts";
import { rewordFor } from "../schemas/union-issues.ts";
import { policyFor } from "../schemas/unknown-keys.ts";

/** An object schema, by the members that these functions read. */
export interface Shaped<Fields = Shape, Mode = UnknownKeys> extends AnySchema {
  readonly shape: Fields;
  readonly unknownKeys: Mode;
}

type Entry = [key: string, field: AnySchema];

/** The fields of an object schema, once it is known to have each of `keys`. */
export function entriesOf(given: AnySchema, keys: readonly PropertyKey[]): Entry[] {
  const { kind, check } = rulesOf(given).definition;
  const { shape } = given as Partial<Shaped>;
  if (check)
    throw new TypeError("The schema has a check, which may need the keys as they are: reshape it first");
  if (!shape) throw new TypeError(`Expected an object schema, found one made by ${kind}()`);
  if (!Array.isArray(keys)) throw new TypeError(`Expected an array of keys, found ${sortOf(keys)}`);
  for (const key of keys) {
    if (!Object.hasOwn(shape, key)) throw new RangeError(`The schema has no key ${spell(key)}`);
  }
  return Object.entries(shape);
}

export function rebuild<Typed>(schema: AnySchema, entries: Entry[]): Typed {
  return createObject(Object.fromEntries(entries), policyFor((schema as Shaped).unknownKeys));
}

const isKept = (field: AnySchema): boolean => rulesOf(field).definition.absence === "kept";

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
    const stays = (keys && !isAmong(keys, key)) || isKept(field);
    return [key, stays ? field : optional(field)];
  });
  return rebuild(schema, entries);
}

/** A field without its `optional`. One that lets `undefined` through some other way keeps only its types. */
type Demanded<Field> =
  unknown extends Field ? Field
  : AbsenceOf<Field> extends "kept" ?
    Field extends { readonly "~adds": undefined; readonly inner: infer Inner } ?
      Demanded<Inner>
    : Schema<DefinedOutput<Field>, Exclude<InferInput<Field>, undefined>>
  : Field;

type Tightened<Fields, Chosen> = {
  [Key in keyof Fields]: Key extends Chosen ? Demanded<Fields[Key]> : Fields[Key];
} & {};

/** The schema inside each `optional` around a field. */
function unwrap(field: AnySchema): AnySchema {
  const { inner } = field as Partial<OptionalSchema<AnySchema>>;
  return rulesOf(field).definition.kind === "optional" && inner ? unwrap(inner) : field;
}

/** A field that refuses `undefined`. It still runs through its `optional`, which may carry a message or an annotation. */
function demand(field: AnySchema): AnySchema {
  const core = unwrap(field);
  if (rulesOf(core).definition.absence === "filled") return core;
  const rules: Rules = rulesOf(field);
  const { names, fits } = rules.definition;
  const demanded = createSchema<AnySchema>({
    kind: "required",
    parts: [rules],
    names,
    inner: () => rules,
    fits: (value) => value !== undefined && fits(value),
    run(value, walk) {
      if (value !== undefined) return apply(rules, value, walk);
      mismatch(walk, names(), value);
      return rewordFor([rules], walk.issues.at(-1)!);
    },
    emit(code, input, path) {
      code.write(`if(${input}===undefined)${code.reject(demanded["~rules"], input, path)}`);
      return code.visit(rules, input, path);
    },
    describe: (describer) => describer.of(rules),
  });
  return copyWith(core, demanded);
}

/**
 * An object schema whose optional keys, all or the given ones, must be present. It undoes `partial`, so a key
 * with a default may still be left out.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const draft = v.object({ title: v.optional(v.string()), note: v.optional(v.string()) });
 * const post = v.required(draft, ["title"]);
 * type Post = v.Infer<typeof post>; //=> { title: string; note?: string | undefined }
 * ```
 */
export function required<Fields, Mode, Key extends keyof Fields = keyof Fields>(
  schema: Shaped<Fields, Mode>,
  keys?: readonly Key[],
): ObjectSchema<Tightened<Fields, Key>, Mode> {
  const entries = entriesOf(schema, keys ?? []).map(([key, field]): Entry => {
    const stays = (keys && !isAmong(keys, key)) || !isKept(field);
    return [key, stays ? field : demand(field)];
  });
  return rebuild(schema, entries);
}
