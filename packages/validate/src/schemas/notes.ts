// Schemas that accept just what another does, and say something more about it.
import type { Brand } from "@twintype/types";
import { copyWith } from "../core/properties.ts";
import { createSchema, type Definition, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, InputOf, OutputOf, Proven, Schema } from "../core/schema.ts";
import { report } from "../core/walk.ts";

/** A schema with the same public properties as `schema`, and some of its definition replaced. */
function vary<S extends AnySchema>(schema: S, changes: Partial<Definition>): S {
  return copyWith(schema, createSchema({ ...rulesOf(schema).definition, ...changes }));
}

/**
 * Adds keywords, such as `description`, to a schema's JSON Schema. They change nothing at run time. A `title`
 * also names the schema in the errors of conversions.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const city = v.annotate(v.string(), { description: "Where to look", examples: ["Oslo"] });
 * ```
 */
export function annotate<S extends AnySchema>(
  schema: S,
  annotations: {
    readonly title?: string;
    readonly description?: string;
    readonly [keyword: string]: unknown;
  },
): S {
  const { describe, title } = rulesOf(schema).definition;
  return vary(schema, {
    title: annotations.title ?? title,
    describe: (describer) => ({ ...describe(describer), ...annotations }),
  });
}

/**
 * Gives one message of your own in place of the issues with the value itself. Issues further inside it stay.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const name = v.withMessage(v.string({ min: 1 }), "Please enter your name");
 * ```
 */
export function withMessage<S extends AnySchema>(schema: S, message: string): S {
  const rules = rulesOf(schema);
  return vary(schema, {
    emit: undefined,
    accepts: (value) => rules.accepts(value),
    run(value, walk) {
      const before = walk.issues.length;
      const output = rules.parse(value, walk);
      if (walk.issues.length === before) return output;
      const issues = walk.issues.splice(before);
      const inside = issues.filter((issue) => issue.path.length > 0);
      if (inside.length < issues.length) report(walk, message);
      for (const issue of inside) walk.issues.push(issue);
      return undefined;
    },
  });
}

type Branded<Value, Name extends string> = Value extends null | undefined ? Value : Brand<Value, Name>;

/**
 * The type of `brand(inner, name)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const id: v.BrandSchema<v.Schema<string>, "Id"> = v.brand(v.string(), "Id");
 * ```
 */
export interface BrandSchema<Inner, Name extends string> extends Schema {
  readonly "~kind": "brand";
  readonly "~absence": AbsenceOf<Inner>;
  readonly "~gives": Branded<OutputOf<Inner>, Name>;
  readonly "~takes": InputOf<Inner>;
  readonly "~proven": InputOf<Inner> extends OutputOf<Inner> ? Branded<Proven<Inner>, Name> : Proven<Inner>;
  readonly inner: Inner;
  readonly brand: Name;
}

/**
 * Marks the output's type as checked, so that an unchecked value cannot stand in for it. The value is unchanged.
 *
 * @example
 * ```ts
 * import type { Brand } from "twintype/types";
 * import * as v from "twintype/validate";
 *
 * const userId = v.brand(v.string({ min: 1 }), "UserId");
 * type UserId = v.Infer<typeof userId>; //=> Brand<string, "UserId">
 * ```
 */
export function brand<Inner extends AnySchema, Name extends string>(
  inner: Inner,
  name: Name,
): BrandSchema<Inner, Name> {
  return createSchema({ ...rulesOf(inner).definition, title: name }, { inner, brand: name });
}
