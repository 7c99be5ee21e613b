import { supplierOf } from "../core/copy.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { withKeywords } from "../core/json-schema.ts";
import { apply, createSchema } from "../core/rules.ts";
import type { Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import type { TargetOf } from "./lazy.ts";
import { allowing } from "./optional.ts";
import type { ValueFor } from "./outline.ts";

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
  readonly "~absence": "defaulted";
  readonly "~gives": DefinedOutput<Inner>;
  readonly "~takes": InferInput<Inner> | undefined;
  readonly inner: Inner;
}

/** A default is validated, so nothing is lost if the checker passes over what a `lazy` in it should be. */
type Given<Inner> = Exclude<ValueFor<Inner, "~takes", unknown>, undefined>;

/**
 * Uses `fallback` in place of `undefined` or a missing key. It goes through `inner` like any other input, so
 * it is checked and transformed, and each output has its own copy. A function is called each time.
 *
 * An instance of a class that is not frozen cannot be copied, so give it by a function. That holds for `withFallback`
 * too.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const post = v.object({ tags: v.withDefault(v.array(v.string()), []) });
 * v.parse(post, {}); // { tags: [] }
 * ```
 */
export function withDefault<Inner extends MemberSchema>(
  inner: Inner,
  fallback: NoInfer<Given<Inner> | (() => Given<Inner>)>,
): DefaultSchema<Inner> {
  const rules = rulesOfMember(inner);
  if (fallback === undefined) throw new TypeError("Expected a default value, found nothing");
  const isComputed = typeof fallback === "function";
  const supply = supplierOf(fallback);
  return createSchema(
    {
      ...allowing(rules, undefined),
      kind: "withDefault",
      parts: [rules, fallback],
      absence: () => "defaulted",
      runsOnce: isComputed,
      run(value, walk) {
        if (value !== undefined) return apply(rules, value, walk);
        return apply(rules, walk.journal ? walk.journal.once(supply) : supply(), walk);
      },
      emit(code, input, path) {
        const isPrimitive = Object(fallback) !== fallback;
        const given = isPrimitive ? code.refer(fallback) : `${code.refer(supply)}()`;
        return code.visit(rules, code.local(`${input}===undefined?${given}:${input}`), path);
      },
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
