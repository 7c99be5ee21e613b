// Schemas that tidy a string before another schema sees it.
import { rulesOfMember } from "../core/foreign.ts";
import { apply, createSchema, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import { string } from "../schemas/string.ts";
import { union } from "../schemas/union.ts";

/**
 * The type of `trim(inner)`, `lowercase(inner)` and `uppercase(inner)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const name: v.TidySchema<v.Schema<string>> = v.trim(v.string());
 * ```
 */
export interface TidySchema<Inner> extends Schema {
  readonly "~kind": "tidy";
  readonly "~absence": AbsenceOf<Inner>;
  readonly "~gives": Infer<Inner>;
  readonly "~takes": InferInput<Inner> | string;
  readonly inner: Inner;
}

/** A schema whose input, where it is a string, goes through one of its own methods first. */
function tidying<Typed>(inner: MemberSchema, method: "trim" | "toLowerCase" | "toUpperCase"): Typed {
  const rules = rulesOfMember(inner);
  const { names, absence, fits } = rules.definition;
  const tidy = (value: unknown): unknown => (typeof value === "string" ? value[method]() : value);
  const either = rulesOf(union([string(), inner]));
  return createSchema(
    {
      kind: "tidy",
      parts: [rules, method],
      names,
      absence,
      fits: (value) => fits(tidy(value)),
      // To a union or a conversion, which ask what input a schema takes, this is a string or what `inner` takes.
      inner: () => either,
      run: (value, walk) => apply(rules, tidy(value), walk),
      emit: (code, input, path) =>
        code.visit(rules, code.local(`typeof ${input}==="string"?${input}.${method}():${input}`), path),
      describe: (describer) => describer.of(rules),
    },
    { inner },
  );
}

/**
 * Takes the space off both ends of a string, and then validates it. JSON Schema has the bounds and the format of `inner`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const name = v.trim(v.string({ min: 1, max: 40 }));
 * v.parse(name, " Ada "); // "Ada"
 * v.is(name, "  "); // false
 * ```
 */
export function trim<Inner extends MemberSchema>(inner: Inner): TidySchema<Inner> {
  return tidying(inner, "trim");
}

/**
 * Puts a string in small letters, and then validates it.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 * import { email } from "twintype/validate/formats";
 *
 * v.parse(v.trim(v.lowercase(email)), " Ada@Example.org"); // "ada@example.org"
 * ```
 */
export function lowercase<Inner extends MemberSchema>(inner: Inner): TidySchema<Inner> {
  return tidying(inner, "toLowerCase");
}

/**
 * Puts a string in capitals, and then validates it.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const currency = v.parse(v.uppercase(v.enum(["EUR", "USD"])), "eur"); //=> "EUR" | "USD"
 * ```
 */
export function uppercase<Inner extends MemberSchema>(inner: Inner): TidySchema<Inner> {
  return tidying(inner, "toUpperCase");
}
