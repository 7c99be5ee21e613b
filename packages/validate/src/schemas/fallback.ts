import { supplierOf } from "../core/copy.ts";
import type { Issue } from "../core/issues.ts";
import { apply, createSchema, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, Schema } from "../core/schema.ts";
import { unknown } from "./simple.ts";

/**
 * The type of `withFallback(inner, fallback)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const size: v.FallbackSchema<v.NumberSchema> = v.withFallback(v.number(), 20);
 * ```
 */
export interface FallbackSchema<Inner> extends Schema {
  readonly "~kind": "fallback";
  readonly "~absence": AbsenceOf<Inner> extends "kept" ? "kept" : "filled";
  readonly "~gives": Infer<Inner>;
  readonly "~takes": unknown;
  readonly schema: Inner;
}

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
export function withFallback<Inner extends AnySchema>(
  inner: Inner,
  fallback: NoInfer<Infer<Inner> | ((issues: Issue[]) => Infer<Inner>)>,
): FallbackSchema<Inner> {
  const rules = rulesOf(inner);
  const supply = supplierOf(fallback);
  const anything = rulesOf(unknown());
  return createSchema(
    {
      kind: "withFallback",
      parts: [rules, fallback],
      names: rules.definition.names,
      fits: () => true,
      // To a union or a conversion, which ask what input a schema takes, this is `unknown()`.
      inner: () => anything,
      absence: rules.definition.absence === "kept" ? "kept" : "filled",
      run(value, walk) {
        const { issues } = walk;
        const own: Issue[] = (walk.issues = []);
        const output = apply(rules, value, walk);
        walk.issues = issues;
        return own.length === 0 ? output : supply(own.slice(0, walk.maxIssues || 1));
      },
      describe: (describer) =>
        describer.side === "output" ? describer.of(rules) : { anyOf: [describer.of(rules), {}] },
    },
    { schema: inner },
  );
}
