import { describeRoot } from "./json-schema.ts";
import { type Result, validate } from "./result.ts";
import { rulesOf } from "./rules.ts";
import type { AnySchema, Infer, Proven } from "./schema.ts";
import { ValidationError } from "./validation-error.ts";
import type { Limits } from "./walk.ts";

/**
 * Validates data, and gives either the output or all the issues. The data is never changed.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const result = v.safeParse(v.array(v.number()), [1, "2"]);
 * // { ok: false, issues: [{ message: "expected a number, found a string", path: [1] }] }
 * ```
 */
export function safeParse<S extends AnySchema>(schema: S, data: unknown, limits?: Limits): Result<Infer<S>> {
  return validate(rulesOf(schema), data, limits) as Result<Infer<S>>;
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
export function parse<S extends AnySchema>(schema: S, data: unknown, limits?: Limits): Infer<S> {
  const result = safeParse(schema, data, limits);
  if (result.ok) return result.value;
  throw new ValidationError(result.issues, result.truncated);
}

/**
 * Whether `parse` would accept the data. It narrows to the input type, as the data itself has no defaults
 * filled in and no transforms applied.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const data: unknown = ["a"];
 * if (v.is(v.array(v.string()), data)) console.log(data.join());
 * ```
 */
export function is<S extends AnySchema>(schema: S, data: unknown, limits?: Limits): data is Proven<S> {
  return limits ? safeParse(schema, data, limits).ok : rulesOf(schema).accepts(data);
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
  options: { readonly target?: "draft-2020-12" | "draft-07"; readonly side?: "input" | "output" } = {},
): Record<string, unknown> {
  return describeRoot(rulesOf(schema), options.side ?? "input", options.target ?? "draft-2020-12");
}
