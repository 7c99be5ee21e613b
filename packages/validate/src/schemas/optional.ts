import { createSchema, type Definition, type Rules, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, InputOf, OutputOf, Schema } from "../core/schema.ts";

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
  readonly "~absence": "kept";
  readonly "~gives": OutputOf<Inner> | undefined;
  readonly "~takes": InputOf<Inner> | undefined;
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
  readonly "~absence": AbsenceOf<Inner>;
  readonly "~gives": OutputOf<Inner> | null;
  readonly "~takes": InputOf<Inner> | null;
  readonly inner: Inner;
}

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
  readonly "~absence": "filled";
  readonly "~gives": Exclude<OutputOf<Inner>, undefined>;
  readonly "~takes": InputOf<Inner> | undefined;
  readonly inner: Inner;
}

/** What it takes to let one more value through. */
function allowing(rules: Rules, extra: null | undefined): Omit<Definition, "kind" | "describe"> {
  return {
    parts: [rules],
    names: rules.definition.names,
    inner: () => rules,
    fits: (value) => value === extra || rules.definition.fits(value),
    run: (value, walk) => (value === extra ? value : rules.parse(value, walk)),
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
      names: () => [...rules.definition.names(), "null"],
      absence: rules.definition.absence,
      describe: (describer) => ({ anyOf: [describer.of(rules), { type: "null" }] }),
    },
    { inner },
  );
}

type Given<Inner> = Exclude<InputOf<Inner>, undefined>;

/**
 * Uses `fallback` in place of `undefined` or a missing key. It goes through `inner` like any other input, so
 * it is checked and transformed, and each output has its own arrays and objects. A function is called each time.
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
  const supply = isComputed ? (fallback as () => unknown) : () => fallback;
  return createSchema(
    {
      ...allowing(rules, undefined),
      kind: "withDefault",
      parts: [rules, fallback],
      absence: "filled",
      run: (value, walk) => rules.parse(value === undefined ? supply() : value, walk),
      emit: (code, input, path) =>
        code.visit(rules, code.local(`${input}===undefined?${code.refer(supply)}():${input}`), path),
      describe(describer) {
        const described = describer.of(rules);
        if (isComputed || describer.side === "output") return described;
        return { ...described, default: JSON.parse(JSON.stringify(fallback)) };
      },
    },
    { inner },
  );
}
