import { supplierOf } from "../core/copy.ts";
import { describeNull, withKeywords } from "../core/json-schema.ts";
import { apply, createSchema, type Definition, type Rules, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InferInput, Schema } from "../core/schema.ts";
import { distinct } from "../core/words.ts";
import type { TargetOf } from "./lazy.ts";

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

type UndefinedIn<Value> = Value extends undefined ? undefined : never;

/** Whether a schema may give `undefined` for an input that is not `undefined`, as a transform can. */
type MakesUndefined<S> =
  S extends unknown ?
    [UndefinedIn<Infer<S>>] extends [never] ? false
    : [UndefinedIn<InferInput<S>>] extends [never] ? true
    : InnerMakesUndefined<S>
  : never;

/** For a schema that both takes and gives `undefined`. One whose structure is hidden is taken to pass it through. */
type InnerMakesUndefined<S> =
  S extends { readonly "~step": "transform" | "tryTransform" } ? true
  : S extends { readonly inner: infer Inner; readonly "~step": infer Step } ?
    MakesUndefined<Inner | Exclude<Step, string>>
  : S extends { readonly inner: infer Inner } ? MakesUndefined<Inner>
  : S extends { readonly branches: readonly (infer Branch)[] } ? MakesUndefined<Branch>
  : S extends { readonly getter: infer Getter } ? MakesUndefined<TargetOf<Getter>>
  : S extends { readonly "~kind": "fallback" } ? true
  : false;

/** The output of a schema whose input is not `undefined`. */
export type DefinedOutput<S> = [MakesUndefined<S>] extends [false] ? Exclude<Infer<S>, undefined> : Infer<S>;

/**
 * The type of `withDefault(inner, fallback)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const note: v.DefaultSchema<v.Schema<string>> = v.withDefault(v.string(), "");
 * ```
 */
export interface DefaultSchema<Inner> extends Schema {
  readonly "~kind": "wrapper";
  readonly "~adds": undefined;
  readonly "~absence": "filled";
  readonly "~gives": DefinedOutput<Inner>;
  readonly "~takes": InferInput<Inner> | undefined;
  readonly inner: Inner;
}

/** The definition of a schema that accepts what `rules` does, and `extra` too. */
function allowing(rules: Rules, extra: null | undefined): Omit<Definition, "kind" | "describe"> {
  return {
    parts: [rules],
    names: rules.definition.names,
    inner: () => rules,
    fits: (value) => value === extra || rules.definition.fits(value),
    run: (value, walk) => (value === extra ? value : apply(rules, value, walk)),
    emit(code, input, path) {
      const output = code.local(input);
      code.write(`if(${input}!==${extra}){`);
      code.write(`${output}=${code.visit(rules, input, path)}}`);
      return output;
    },
  };
}

/**
 * Also allows `undefined`. In an object the key may be missing, and then stays missing.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const post = v.object({ title: v.optional(v.string()) });
 * type Post = v.Infer<typeof post>; //=> { title?: string | undefined }
 * ```
 */
export function optional<Inner extends AnySchema>(inner: Inner): OptionalSchema<Inner> {
  const rules = rulesOf(inner);
  return createSchema(
    {
      ...allowing(rules, undefined),
      kind: "optional",
      absence: "kept",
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
export function nullable<Inner extends AnySchema>(inner: Inner): NullableSchema<Inner> {
  const rules = rulesOf(inner);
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

type Given<Inner> = Exclude<InferInput<Inner>, undefined>;

/**
 * Uses `fallback` in place of `undefined` or a missing key. It goes through `inner` like any other input, so
 * it is checked and transformed, and each output has its own copy. A function is called each time.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const post = v.object({ tags: v.withDefault(v.array(v.string()), []) });
 * v.parse(post, {}); // { tags: [] }
 * ```
 */
export function withDefault<Inner extends AnySchema>(
  inner: Inner,
  fallback: NoInfer<Given<Inner> | (() => Given<Inner>)>,
): DefaultSchema<Inner> {
  const rules = rulesOf(inner);
  if (fallback === undefined) throw new TypeError("Expected a default value, found nothing");
  const isComputed = typeof fallback === "function";
  const supply = supplierOf(fallback);
  return createSchema(
    {
      ...allowing(rules, undefined),
      kind: "withDefault",
      parts: [rules, fallback],
      absence: "filled",
      run(value, walk) {
        if (value !== undefined) return apply(rules, value, walk);
        return apply(rules, walk.journal ? walk.journal.once(supply) : supply(), walk);
      },
      emit: (code, input, path) =>
        code.visit(rules, code.local(`${input}===undefined?${code.refer(supply)}():${input}`), path),
      describe(describer) {
        const described = describer.of(rules);
        if (isComputed || describer.side === "output") return described;
        const text = JSON.stringify(supply(), (_key, part) => (typeof part === "bigint" ? `${part}` : part));
        return withKeywords(describer, described, { default: JSON.parse(text) });
      },
    },
    { inner },
  );
}
