import { rulesOfMember } from "../core/foreign.ts";
import { describeNull } from "../core/json-schema.ts";
import { absenceOf, apply, createSchema, type Definition, type Rules } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import { isRules } from "../core/waiting.ts";
import { distinct } from "../core/words.ts";

/**
 * The type of `optional(inner)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const note: v.OptionalSchema<v.Schema<string>> = v.optional(v.string());
 * ```
 */
export interface OptionalSchema<Inner> extends Schema {
  readonly "~kind": "wrapper";
  readonly "~adds": undefined;
  readonly "~absence": "kept";
  readonly "~gives": Infer<Inner> | undefined;
  readonly "~takes": InferInput<Inner> | undefined;
  readonly inner: Inner;
}

/**
 * The type of `nullable(inner)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const note: v.NullableSchema<v.Schema<string>> = v.nullable(v.string());
 * ```
 */
export interface NullableSchema<Inner> extends Schema {
  readonly "~kind": "wrapper";
  readonly "~adds": null;
  readonly "~absence": AbsenceOf<Inner>;
  readonly "~gives": Infer<Inner> | null;
  readonly "~takes": InferInput<Inner> | null;
  readonly inner: Inner;
}

/** The definition of a schema that accepts what `rules` does, and `extra` too. */
export function allowing(rules: Rules, extra: null | undefined): Omit<Definition, "kind" | "describe"> {
  return {
    parts: [rules],
    names: rules.definition.names,
    inner: () => rules,
    fits: (value) => value === extra || rules.definition.fits(value),
    run: (value, walk) => (value === extra ? value : apply(rules, value, walk)),
    emit(code, input, path) {
      // A leaf gives back its input.
      const output = rules.definition.tests || !code.builds ? input : code.local(input);
      code.write(`if(${input}!==${extra}){`);
      const value = code.visit(rules, input, path);
      code.write(output === input ? "}" : `${output}=${value}}`);
      return output;
    },
  };
}

/** A schema with a default, at any depth of wrappers. */
type Defaulted = AnySchema & { readonly "~absence": "defaulted" };

/** An `optional` that leaves a missing key missing, even if `inner` has a default. */
export function withoutDefault<Inner extends MemberSchema>(inner: Inner): OptionalSchema<Inner> {
  const rules = rulesOfMember(inner);
  return createSchema(
    {
      ...allowing(rules, undefined),
      kind: "optional",
      absence: () => "kept",
      describe: (describer) => describer.of(rules),
    },
    { inner },
  );
}

/**
 * Also allows `undefined`. In an object the key may be missing, and then stays missing, unless `inner` has a default.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const post = v.object({ title: v.optional(v.string()) });
 * type Post = v.Infer<typeof post>; //=> { title?: string | undefined }
 * ```
 */
export function optional<Inner extends Defaulted>(inner: Inner): Inner;
export function optional<Inner extends MemberSchema>(inner: Inner): OptionalSchema<Inner>;
export function optional(inner: MemberSchema): MemberSchema {
  return hasDefault(rulesOfMember(inner)) ? inner : withoutDefault(inner);
}

/** Only a schema with `withDefault` at its head is asked, since asking would run a member of another library. */
function hasDefault(rules: Rules): boolean {
  const reachesDefault = ({ definition: { kind, parts, absence } }: Rules): boolean =>
    kind === "withDefault" ||
    (absence !== undefined && parts.some((part) => isRules(part) && reachesDefault(part)));
  return reachesDefault(rules) && absenceOf(rules) === "defaulted";
}

/**
 * The type of `exactOptional(inner)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const note: v.ExactOptionalSchema<v.Schema<string>> = v.exactOptional(v.string());
 * ```
 */
export interface ExactOptionalSchema<Inner> extends Schema {
  readonly "~kind": "wrapper";
  readonly "~adds": never;
  readonly "~absence": "skipped";
  readonly "~gives": Infer<Inner>;
  readonly "~takes": InferInput<Inner>;
  readonly inner: Inner;
}

/**
 * Lets a key be missing, but not be `undefined`. That is what `key?: T` means under `exactOptionalPropertyTypes`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const user = v.object({ nick: v.exactOptional(v.string()) });
 * type User = v.Infer<typeof user>; //=> { nick?: string }
 * v.is(user, { nick: undefined }); // false
 * ```
 */
export function exactOptional<Inner extends MemberSchema>(inner: Inner): ExactOptionalSchema<Inner> {
  const rules = rulesOfMember(inner);
  const { names, fits } = rules.definition;
  return createSchema(
    {
      kind: "exactOptional",
      parts: [rules],
      names,
      fits,
      inner: () => rules,
      absence: () => "skipped",
      run: (value, walk) => apply(rules, value, walk),
      emit: (code, input, path) => code.visit(rules, input, path),
      describe: (describer) => describer.of(rules),
    },
    { inner },
  );
}

/**
 * Also allows `null`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const title = v.nullable(v.string());
 * type Title = v.Infer<typeof title>; //=> string | null
 * ```
 */
export function nullable<Inner extends MemberSchema>(inner: Inner): NullableSchema<Inner> {
  const rules = rulesOfMember(inner);
  return createSchema(
    {
      ...allowing(rules, null),
      kind: "nullable",
      names: () => distinct([...rules.definition.names(), "null"]),
      absence: rules.definition.absence,
      describe(describer) {
        const described = describer.of(rules);
        // In OpenAPI 3.0, `nullable` widens the `type` beside it, and no other keyword.
        const isSimple = describer.isOpenApi && "type" in described && !("enum" in described);
        return isSimple ? { ...described, nullable: true } : { anyOf: [described, describeNull(describer)] };
      },
    },
    { inner },
  );
}

/**
 * Also allows `null`, `undefined` or a missing key: it is `optional(nullable(inner))`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const post = v.object({ title: v.nullish(v.string()) });
 * type Post = v.Infer<typeof post>; //=> { title?: string | null | undefined }
 * ```
 */
export function nullish<Inner extends Defaulted>(inner: Inner): NullableSchema<Inner>;
export function nullish<Inner extends MemberSchema>(inner: Inner): OptionalSchema<NullableSchema<Inner>>;
export function nullish(inner: MemberSchema): AnySchema {
  return optional(nullable(inner));
}
