// Schemas that accept just what another does, and change how it is written as JSON Schema.
import { type JsonSchema, withKeywords } from "../core/json-schema.ts";
import { describeOrNothing, refer } from "../core/references.ts";
import { type Definition, rulesOf, vary } from "../core/rules.ts";
import type { AnySchema } from "../core/schema.ts";
import { spell } from "../core/words.ts";

type Describe = Definition["describe"];

/** An annotation with one of these says what the value is, so it can stand in for a schema that JSON lacks. */
const DEFINING = ["type", "enum", "const", "$ref", "anyOf", "oneOf", "allOf"];

/** These must be unique in a document, so a schema that has one is written once, as a definition. */
const IDENTIFYING = ["$id", "$anchor"];

/** OpenAPI 3.0 has one `example`, and no identifiers. */
function forOpenApi({ examples, $comment, $id: _id, $anchor: _anchor, ...rest }: JsonSchema): JsonSchema {
  return {
    ...(Array.isArray(examples) && examples.length > 0 && { example: examples[0] }),
    ...($comment !== undefined && { "x-comment": $comment }),
    ...rest,
  };
}

/** An `$id` changes what the `#` of a `$ref` inside it means, so a definition that holds one cannot keep its `$id`. */
function withSafeId(body: JsonSchema): JsonSchema {
  const { $id: _id, ...rest } = body;
  return JSON.stringify(body).includes('"$ref":"#') ? rest : body;
}

/** Writes a schema once, as a definition. JSON Schema's own drafts keep the root in place, where tools look for it. */
function asDefinition(name: string, describe: Describe): Describe {
  return (describer) =>
    describer.path || describer.target.startsWith("openapi") ?
      refer(describer, describe, name, (inside) => withSafeId(describe(inside)))
    : describe(describer);
}

const NOT_IN_A_NAME = /[^\w.-]+/g;

/**
 * Adds keywords, such as `description`, to a schema's JSON Schema. They change nothing at run time. With a `type`
 * they stand in for a schema that JSON cannot express. A `title` also names the schema in the errors of conversions.
 *
 * For OpenAPI 3.0, the first of its `examples` becomes its `example`, and `$id` and `$anchor` are left out.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const city = v.annotate(v.string(), { description: "Where to look", examples: ["Oslo"] });
 * const sent = v.annotate(v.date(), { type: "string", format: "date-time" });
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
  const { describe, title, isNamed } = rulesOf(schema).definition;
  const canStandIn = DEFINING.some((keyword) => keyword in annotations);
  const annotated: Describe = (describer) =>
    withKeywords(
      describer,
      canStandIn ? describeOrNothing(describer, describe) : describe(describer),
      describer.isOpenApi ? forOpenApi(annotations) : annotations,
    );
  const id = IDENTIFYING.map((keyword) => annotations[keyword]).find((value) => typeof value === "string");
  return vary(schema, {
    title: annotations.title ?? title,
    isNamed: isNamed || id !== undefined,
    describe: id === undefined ? annotated : asDefinition(id.replace(NOT_IN_A_NAME, "_"), annotated),
  });
}

/**
 * Gives a schema a name in JSON Schema. It is written once, under `$defs`, `definitions` or OpenAPI's
 * `components.schemas`, and each use is a `$ref`.
 *
 * - The drafts leave a named root in place. OpenAPI makes the root a component too.
 * - Two different schemas with one name are an error. Each call describes one side, and names its definitions afresh.
 * - The target of a `lazy` is a definition too. Unless you name it, it gets a name such as `schema1`.
 * - So is a schema with an `$id` or an `$anchor`. Below the root it loses its `$id` if it holds a `$ref`, whose meaning
 *   that would change.
 * - A named object inside an intersection may have a second definition, `Name.open`, that allows the others' keys.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const address = v.named(v.object({ city: v.string() }), "Address");
 * v.toJsonSchema(v.object({ home: address, work: address })); // both are { $ref: "#/$defs/Address" }
 * ```
 */
export function named<S extends AnySchema>(schema: S, name: string): S {
  const { describe } = rulesOf(schema).definition;
  if (typeof name !== "string" || name === "" || name.search(NOT_IN_A_NAME) >= 0) {
    throw new RangeError(`Expected a name of letters, digits, "_", "." and "-", found ${spell(name)}`);
  }
  return vary(schema, { isNamed: true, describe: asDefinition(name, describe) });
}
