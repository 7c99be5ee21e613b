// The entry points. `safeParse` and `is` read `~rules` themselves, and call `rulesOf` only for its error: through a call,
// the engine loses sight of a constant schema, and cannot inline its generated code. That costs about 7 ns.
import { describeRoot, type Target } from "./json-schema.ts";
import type { Accepted, Whole } from "./narrowing.ts";
import { type ParseOptions, type Result, validate } from "./result.ts";
import { rulesOf } from "./rules.ts";
import type { AnySchema, Infer, Proven } from "./schema.ts";
import { ValidationError } from "./validation-error.ts";

/**
 * Validates data, and gives either the output or all the issues. The data is never changed.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const result = v.safeParse(v.array(v.number()), [1, "2"]);
 * // { ok: false, issues: [{ message: "Must be a number, not a string", path: [1], code: "wrong_type", … }] }
 * ```
 */
export function safeParse<S extends AnySchema>(
  schema: S,
  data: unknown,
  options?: ParseOptions,
): Result<Infer<S>> {
  if (!schema?.["~rules"]) rulesOf(schema);
  return validate(schema["~rules"], data, options) as Result<Infer<S>>;
}

/**
 * Validates data and gives the output, or throws a `ValidationError`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const user = v.parse(v.object({ name: v.string() }), JSON.parse('{ "name": "Ada" }'));
 * type User = typeof user; //=> { name: string }
 * ```
 */
export function parse<S extends AnySchema>(schema: S, data: unknown, options?: ParseOptions): Infer<S> {
  const result = safeParse(schema, data, options);
  if (result.ok) return result.value;
  throw new ValidationError(result.issues, result.truncated);
}

/**
 * Whether `parse` would accept the data. It narrows to the input type, as the data itself has no defaults
 * filled in and no transforms applied. A false result rules a type out only if the schema accepts all of it.
 *
 * So a string that is not an email address is still a string. `number()` and `date()` rule nothing out, since they
 * refuse `NaN` and an invalid `Date`. Nor does a schema with a bound, a check or an annotation. Where such a schema
 * picks a member of a union, the narrowed type has a mark: see `Accepted`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const data: unknown = ["a"];
 * if (v.is(v.array(v.string()), data)) console.log(data.join());
 * ```
 */
export function is<S extends AnySchema, Data = unknown>(
  // Data of unknown type: a false result leaves it as it is.
  schema: unknown extends Data ? S : never,
  data: Data | NoInfer<Proven<S>>,
  options?: ParseOptions,
): data is Proven<S>;
export function is<S extends AnySchema>(
  // Data that has the input type already, as a `string` does for `email`: neither result says more of it.
  schema: S,
  data: NoInfer<[Whole<S>] extends [never] ? Proven<S> : never>,
  options?: ParseOptions,
): boolean;
export function is<S extends AnySchema>(
  schema: S,
  data: unknown,
  options?: ParseOptions,
): data is Accepted<S>;
export function is(schema: AnySchema, data: unknown, options?: ParseOptions): boolean {
  if (!schema?.["~rules"]) rulesOf(schema);
  return options ? safeParse(schema, data, options).ok : schema["~rules"].accepts.call(data);
}

/**
 * Describes a schema's input, or its output, as JSON Schema. It throws for a value that JSON lacks, such as
 * a `bigint`. Where a check has no keyword, the result accepts more than the schema, and says so in `$comment`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * v.toJsonSchema(v.number({ min: 0 }), { target: "draft-07" });
 * // { $schema: "http://json-schema.org/draft-07/schema#", type: "number", minimum: 0 }
 * ```
 */
export function toJsonSchema(
  schema: AnySchema,
  options: { readonly target?: Target; readonly side?: "input" | "output" } = {},
): Record<string, unknown> {
  return describeRoot(rulesOf(schema), options.side ?? "input", options.target ?? "draft-2020-12");
}
