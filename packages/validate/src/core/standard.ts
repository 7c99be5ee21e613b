import { describeRoot, type JsonSchema } from "./json-schema.ts";
import { validate } from "./result.ts";
import type { Rules } from "./rules.ts";
import type { Issue } from "./walk.ts";

type Converter = (options: { readonly target: string }) => JsonSchema;

/** Version 1 of Standard Schema and of Standard JSON Schema (https://standardschema.dev). */
export interface StandardProperties<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

export function standardProperties(rules: Rules): StandardProperties<unknown, unknown> {
  return {
    version: 1,
    vendor: "twintype",
    validate(value) {
      const result = validate(rules, value);
      return result.ok ? { value: result.value } : { issues: result.issues };
    },
    jsonSchema: {
      input: ({ target }) => describeRoot(rules, "input", target),
      output: ({ target }) => describeRoot(rules, "output", target),
    },
  };
}
