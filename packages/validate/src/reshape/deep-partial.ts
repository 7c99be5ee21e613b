import { rulesOfMember } from "../core/foreign.ts";
import { rulesOf } from "../core/rules.ts";
import type { AnySchema, MemberSchema, Schema } from "../core/schema.ts";
import { array, type ArraySchema } from "../schemas/array.ts";
import { type DefaultSchema, withDefault } from "../schemas/default.ts";
import { intersection, type IntersectionSchema } from "../schemas/intersection.ts";
import { lazy, type LazySchema, type TargetOf } from "../schemas/lazy.ts";
import type { ObjectSchema } from "../schemas/object.ts";
import {
  exactOptional,
  type ExactOptionalSchema,
  nullable,
  type NullableSchema,
  type OptionalSchema,
  withoutDefault,
} from "../schemas/optional.ts";
import { type KeySchema, record, type RecordSchema } from "../schemas/record.ts";
import { tuple, type TupleSchema } from "../schemas/tuple.ts";
import { createUnion, type UnionSchema } from "../schemas/union.ts";
import { loosen } from "./keys.ts";
import { rebuild, type Shaped } from "./objects.ts";
import { readonly, type ReadonlySchema } from "./readonly.ts";

type Part<S, Name> = S[Name & keyof S];

type Each<Parts> = Extract<
  { readonly [Index in keyof Parts]: DeepPartialSchema<Parts[Index]> },
  readonly unknown[]
>;

type Field<S> =
  S extends { readonly "~absence": "skipped" | "kept" } ? DeepPartialSchema<S>
  : OptionalSchema<DeepPartialSchema<S>>;

/** Each kind is a member, so that the compiler works out only the one that is asked for. */
interface ByKind<S> {
  object: S extends Shaped<infer Fields, infer Mode> ?
    ObjectSchema<{ [Key in keyof Fields]: Field<Fields[Key]> }, Mode>
  : S;
  array: ArraySchema<DeepPartialSchema<Part<S, "item">>>;
  tuple: TupleSchema<Each<Part<S, "items">>, DeepPartialSchema<Part<S, "rest">>>;
  record: RecordSchema<Part<S, "key">, DeepPartialSchema<Part<S, "value">>>;
  union: UnionSchema<Each<Part<S, "branches">>>;
  intersection: IntersectionSchema<Each<Part<S, "members">>>;
  lazy: LazySchema<() => DeepPartialSchema<TargetOf<Part<S, "getter">>>>;
  wrapper: S extends { readonly "~step": "readonly" } ? ReadonlySchema<DeepPartialSchema<Part<S, "inner">>>
  : S extends { readonly "~step": unknown } ? S
  : S extends { readonly "~absence": "skipped"; readonly "~adds": never } ?
    ExactOptionalSchema<DeepPartialSchema<Part<S, "inner">>>
  : S extends { readonly "~adds": null } ? NullableSchema<DeepPartialSchema<Part<S, "inner">>>
  : S extends { readonly "~absence": "kept" } ? OptionalSchema<DeepPartialSchema<Part<S, "inner">>>
  : DefaultSchema<DeepPartialSchema<Part<S, "inner">>>;
}

/**
 * The type of `deepPartial(schema)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const patchFor = <S extends v.AnySchema>(schema: S): v.DeepPartialSchema<S> => v.deepPartial(schema);
 * ```
 */
export type DeepPartialSchema<S> =
  S extends { readonly "~kind": infer Kind extends keyof ByKind<S> } ? ByKind<S>[Kind] : S;

/** The public members of every kind of schema that has others inside. */
interface Holder extends Shaped {
  readonly inner: MemberSchema;
  readonly item: MemberSchema;
  readonly items: readonly MemberSchema[];
  readonly rest: MemberSchema | undefined;
  readonly key: KeySchema;
  readonly value: MemberSchema;
  readonly branches: readonly MemberSchema[];
  readonly members: readonly MemberSchema[];
  readonly getter: () => MemberSchema;
}

/** Makes each schema once, so that a recursive one stays so. */
const made = /* @__PURE__ */ new WeakMap<MemberSchema, MemberSchema>();

function deep(schema: MemberSchema): MemberSchema {
  if (!made.has(schema)) made.set(schema, remake(schema as Holder));
  return made.get(schema)!;
}

function remake(schema: Holder): MemberSchema {
  const { kind, parts, brand, original } = rulesOfMember(schema).definition;
  if (brand !== undefined) return schema;
  switch (kind) {
    case "object":
      return rebuild(
        schema,
        Object.entries(schema.shape).map(([key, field]) => [key, loosen(deep(field))]),
      );
    case "array": {
      const [, min, max] = parts as [unknown, number, number];
      return array(deep(schema.item), { min: min || undefined, max: max < Infinity ? max : undefined });
    }
    case "tuple":
      return tuple(schema.items.map(deep), schema.rest && deep(schema.rest));
    case "record":
      return record(schema.key, deep(schema.value));
    case "union":
      return createUnion(schema.branches.map(deep), false);
    case "intersection":
      return intersection(schema.members.map(deep));
    case "lazy":
      return lazy(() => deep(schema.getter()));
    case "optional":
      return withoutDefault(deep(schema.inner));
    case "exactOptional":
      return exactOptional(deep(schema.inner));
    case "nullable":
      return nullable(deep(schema.inner));
    case "readonly":
      return readonly(deep(schema.inner));
    case "withDefault":
      return withDefault(deep(schema.inner) as Schema, parts[1] as {});
    case "required":
      return deep(original!);
    default:
      return schema;
  }
}

/**
 * A schema in which the keys of every object are optional, at any depth, as after `partial`. A schema with a check, a
 * transform, a fallback or a brand stays as it is, since those rely on the whole value.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const settings = v.object({ server: v.object({ host: v.string(), port: v.number() }) });
 * const overrides = v.deepPartial(settings);
 * type Overrides = v.Infer<typeof overrides>; //=> { server?: { host?: string | undefined; port?: number | undefined } | undefined }
 * ```
 */
export function deepPartial<S extends AnySchema>(schema: S): DeepPartialSchema<S> {
  if (rulesOf(schema).definition.check)
    throw new TypeError("The schema has a check, which may need the keys as they are: reshape it first");
  return deep(schema) as DeepPartialSchema<S>;
}
