// Object schemas made from the keys of another. Each function also distributes over a union or an intersection.
import type { Simplify } from "@twintype/types";
import { rulesOfMember } from "../core/foreign.ts";
import { copyWith } from "../core/properties.ts";
import { absenceOf, apply, createSchema, mayStayAbsent, mismatch, type Rules } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import type { DefinedOutput } from "../schemas/default.ts";
import type { IntersectionSchema } from "../schemas/intersection.ts";
import type { ObjectSchema } from "../schemas/object.ts";
import { type OptionalSchema, withoutDefault } from "../schemas/optional.ts";
import { rewordFor } from "../schemas/union-issues.ts";
import type { UnionSchema } from "../schemas/union.ts";
import { choose, type KeyIn, keysIn, type Reshapable, reshape, type Shaped } from "./objects.ts";

/** The fields that each function makes of `Fields`. `Given` is its second argument: keys, or for `extend` more fields. */
interface Changes<Fields, Given> {
  pick: Simplify<Pick<Fields, Given & keyof Fields>>;
  omit: Simplify<Omit<Fields, Given & PropertyKey>>;
  partial: Loosened<Fields, Given>;
  required: Tightened<Fields, Given>;
  extend: Simplify<Omit<Fields, keyof Given> & Given>;
}

type Change = keyof Changes<unknown, unknown>;

type Each<Parts, How extends Change, Given> = Extract<
  { readonly [Index in keyof Parts]: Reshaped<Parts[Index], How, Given> },
  readonly unknown[]
>;

/** The type of a union or an intersection, with one of the `Changes` made to each of its objects. */
export type Reshaped<S, How extends Change, Given> =
  S extends Shaped<infer Fields, infer Mode> ? ObjectSchema<Changes<Fields, Given>[How], Mode>
  : S extends { readonly branches: infer Branches } ? UnionSchema<Each<Branches, How, Given>>
  : S extends { readonly members: infer Members } ?
    // `extend` puts its fields in a member of their own, so that each is validated once.
    How extends "extend" ?
      IntersectionSchema<readonly [...Each<Members, "omit", keyof Given>, ObjectSchema<Given>]>
    : IntersectionSchema<Each<Members, How, Given>>
  : never;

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
): ObjectSchema<Simplify<Pick<Fields, Key>>, Mode>;
export function pick<S extends Reshapable, Key extends KeyIn<S>>(
  schema: S,
  keys: readonly Key[],
): Reshaped<S, "pick", Key>;
export function pick(schema: AnySchema, keys: readonly PropertyKey[]): AnySchema {
  const isChosen = choose(schema, keys);
  return reshape(schema, (entries) => entries.filter(([key]) => isChosen(key)));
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
): ObjectSchema<Simplify<Omit<Fields, Key>>, Mode>;
export function omit<S extends Reshapable, Key extends KeyIn<S>>(
  schema: S,
  keys: readonly Key[],
): Reshaped<S, "omit", Key>;
export function omit(schema: AnySchema, keys: readonly PropertyKey[]): AnySchema {
  const isChosen = choose(schema, keys);
  return reshape(schema, (entries) => entries.filter(([key]) => !isChosen(key)));
}

type Loosened<Fields, Chosen> = {
  [Key in keyof Fields]: Key extends Chosen ?
    Fields[Key] extends { readonly "~absence": "skipped" | "kept" } ?
      Fields[Key]
    : OptionalSchema<Fields[Key]>
  : Fields[Key];
} & {};

export function loosen(field: MemberSchema): MemberSchema {
  return "~rules" in field && mayStayAbsent(field["~rules"]) ? field : withoutDefault(field);
}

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
): ObjectSchema<Loosened<Fields, Key>, Mode>;
export function partial<S extends Reshapable, Key extends KeyIn<S> = KeyIn<S>>(
  schema: S,
  keys?: readonly Key[],
): Reshaped<S, "partial", Key>;
export function partial(schema: AnySchema, keys?: readonly PropertyKey[]): AnySchema {
  const isChosen = choose(schema, keys ?? keysIn(schema));
  return reshape(schema, (entries) =>
    entries.map(([key, field]) => [key, isChosen(key) ? loosen(field) : field]),
  );
}

/** A field without its `optional`. One that lets `undefined` through some other way keeps only its types. */
type Demanded<Field> =
  unknown extends Field ? Field
  : AbsenceOf<Field> extends "skipped" | "kept" ?
    Field extends { readonly "~adds": undefined; readonly inner: infer Inner } ?
      Demanded<Inner>
    : Schema<DefinedOutput<Field>, Exclude<InferInput<Field>, undefined>>
  : Field;

type Tightened<Fields, Chosen> = {
  [Key in keyof Fields]: Key extends Chosen ? Demanded<Fields[Key]> : Fields[Key];
} & {};

/** The schema inside each `optional` around a field. */
function unwrap(field: MemberSchema): MemberSchema {
  const { inner } = field as Partial<OptionalSchema<AnySchema>>;
  return ["optional", "exactOptional"].includes(rulesOfMember(field).definition.kind) && inner ?
      unwrap(inner)
    : field;
}

/** A field that refuses `undefined`. It still runs through its `optional`, which may carry a message or an annotation. */
function demand(field: MemberSchema): MemberSchema {
  const core = unwrap(field);
  const coreRules = rulesOfMember(core);
  if (absenceOf(coreRules) && !mayStayAbsent(coreRules)) return core;
  const rules: Rules = rulesOfMember(field);
  const { names, fits } = rules.definition;
  const demanded = createSchema<AnySchema>({
    kind: "required",
    parts: [rules],
    original: core,
    names,
    inner: () => rules,
    fits: (value) => value !== undefined && fits(value),
    run(value, walk) {
      if (value !== undefined) return apply(rules, value, walk);
      mismatch(walk, names(), value);
      return rewordFor([rules], walk.issues.at(-1)!);
    },
    emit(code, input, path) {
      const output = code.local();
      code.write(`if(${input}===undefined)${code.reject(demanded["~rules"], input, path)}else{`);
      code.write(`${output}=${code.visit(rules, input, path)}}`);
      return output;
    },
    describe: (describer) => describer.of(rules),
  });
  return coreRules.definition.kind === "foreign" ? demanded : copyWith(core, demanded);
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
): ObjectSchema<Tightened<Fields, Key>, Mode>;
export function required<S extends Reshapable, Key extends KeyIn<S> = KeyIn<S>>(
  schema: S,
  keys?: readonly Key[],
): Reshaped<S, "required", Key>;
export function required(schema: AnySchema, keys?: readonly PropertyKey[]): AnySchema {
  const isChosen = choose(schema, keys ?? keysIn(schema));
  return reshape(schema, (entries) =>
    entries.map(([key, field]) => [
      key,
      isChosen(key) && mayStayAbsent(rulesOfMember(field)) ? demand(field) : field,
    ]),
  );
}
