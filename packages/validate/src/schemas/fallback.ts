import { REFUSED } from "../core/compile.ts";
import { supplierOf } from "../core/copy.ts";
import { rulesOfMember } from "../core/foreign.ts";
import type { Issue } from "../core/issues.ts";
import { absenceOf, apply, createSchema } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, MemberSchema, Schema } from "../core/schema.ts";
import type { Outline, ValueFor } from "./outline.ts";
import { unknown } from "./simple.ts";

/**
 * The type of `withFallback(inner, fallback)`. `Unchecked` is the type of a fallback that the checker could not compare
 * with `inner`, as it reaches through a `lazy`. If it turns out not to fit, the output has that type too.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const size: v.FallbackSchema<v.NumberSchema> = v.withFallback(v.number(), 20);
 * ```
 */
export interface FallbackSchema<Inner, Unchecked = never> extends Schema {
  readonly "~kind": "fallback";
  readonly "~absence": AbsenceOf<Inner> extends undefined ? "filled" : AbsenceOf<Inner>;
  readonly "~gives": Infer<Inner> | Exclude<Unchecked, Infer<Inner>>;
  readonly "~takes": unknown;
  readonly schema: Inner;
}

/** Any value. Spelt out, it makes the compiler keep the literal types of one. */
type Literals =
  string | number | bigint | boolean | null | undefined | object | Literals[] | { [key: string]: Literals };

type Supply<Value> = Value | ((issues: Issue[]) => Value);

/**
 * Never fails: where `inner` would, the output is a copy of `fallback`. That is an output, so it is not validated. A
 * function is called each time, with the issues.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const theme = v.withFallback(v.enum(["light", "dark"]), "light");
 * const chosen = v.parse(theme, "sepia"); //=> "light" | "dark"
 * ```
 */
export function withFallback<Inner extends MemberSchema>(
  inner: Inner,
  fallback: NoInfer<Supply<ValueFor<Inner, "~gives", never>>>,
): FallbackSchema<Inner>;
export function withFallback<
  Inner extends MemberSchema,
  Value extends Literals & Outline<Inner, "~gives", unknown>,
>(inner: Inner, fallback: ((issues: Issue[]) => Value) | Value): FallbackSchema<Inner, Value>;
export function withFallback(inner: MemberSchema, fallback: unknown): AnySchema {
  const rules = rulesOfMember(inner);
  const supply = supplierOf(fallback);
  const anything = rulesOfMember(unknown());
  return createSchema(
    {
      kind: "withFallback",
      parts: [rules, fallback],
      names: rules.definition.names,
      fits: () => true,
      // To a union or a conversion, which ask what input a schema takes, this is `unknown()`.
      inner: () => anything,
      absence: () => absenceOf(rules) ?? "filled",
      runsOnce: typeof fallback === "function",
      run(value, walk) {
        const { issues } = walk;
        const own: Issue[] = (walk.issues = []);
        const output = apply(rules, value, walk);
        walk.issues = issues;
        return own.length === 0 ? output : supply(own.slice(0, walk.maxIssues || 1));
      },
      emit(code, input) {
        if (code.mode !== "quick") return undefined;
        const output = code.local(`${code.refer(rules)}.quick.call(${input})`);
        code.write(`if(${output}===${code.refer(REFUSED)})${output}=${code.refer(supply)}();`);
        return output;
      },
      describe: (describer) =>
        describer.side === "output" ? describer.of(rules) : { anyOf: [describer.of(rules), {}] },
    },
    { schema: inner },
  );
}
