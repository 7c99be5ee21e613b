import { json, type JsonGrammar } from "@twintype/parsec/json";
import { pipe, type StepSchema } from "../checks/steps.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { approximate } from "../core/json-schema.ts";
import { createSchema, rulesOf } from "../core/rules.ts";
import type { Infer, MemberSchema } from "../core/schema.ts";
import { parsed, type ParsedSchema } from "./format.ts";

/**
 * The type of `jsonText(schema)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const flag: v.JsonTextSchema<v.Schema<boolean>> = v.jsonText(v.boolean());
 * ```
 */
export interface JsonTextSchema<Content extends MemberSchema> extends StepSchema<
  ParsedSchema<JsonGrammar, "JSON text">,
  Infer<Content>,
  Content
> {}

/**
 * JSON text whose value passes `schema`. The paths of issues go on into that value.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const settings = v.jsonText(v.object({ dark: v.boolean() }));
 * const read = v.parse(settings, '{ "dark": true }'); //=> { dark: boolean }
 * v.constant(settings, "{ dark: true }"); //! not JSON text: 1:3: expected
 * ```
 */
export function jsonText<Content extends MemberSchema>(schema: Content): JsonTextSchema<Content> {
  const content = rulesOfMember(schema);
  const inner = parsed(json, "JSON text");
  return createSchema(
    {
      ...rulesOf(pipe(inner, schema)).definition,
      describe(describer) {
        if (describer.side === "output") return describer.of(content);
        // These keywords inform a reader, but validators do not enforce them.
        const described = {
          type: "string",
          contentMediaType: describer.isOpenApi ? undefined : "application/json",
          contentSchema: describer.dialect === "draft-2020-12" ? describer.of(content) : undefined,
        };
        return approximate(describer, described, "the content");
      },
    },
    { inner },
  );
}
