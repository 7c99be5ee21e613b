import type { Issue } from "./issues.ts";
import { describeRoot, type JsonSchema } from "./json-schema.ts";
import { type ParseOptions, type Result, validate } from "./result.ts";
import type { Rules } from "./rules.ts";

interface Options {
  /** The options of `parse`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type Converter = (options: Options & { readonly target: string }) => JsonSchema;

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The promise has an issue of its own, so that a caller who does not await it sees a failure, never a success. */
export type PendingVerdict<Output> = Promise<Verdict<Output>> & { readonly issues: readonly Issue[] };

/** Version 1 of Standard Schema and of Standard JSON Schema (https://standardschema.dev). */
export interface StandardProperties<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  /** It gives a promise only if the schema has an asynchronous step. */
  readonly validate: (
    value: unknown,
    options?: Options | undefined,
  ) => Verdict<Output> | PendingVerdict<Output>;
  readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

export function verdictOf(result: Result<unknown>): Verdict<unknown> {
  return result.ok ? { value: result.value } : { issues: result.issues };
}

/**
 * Validates asynchronously if `rules` needs that, and otherwise gives `undefined`. Given what a synchronous attempt
 * threw, it goes by that instead, and throws it again if it is any other error.
 */
type Defer = (
  rules: Rules,
  value: unknown,
  options: ParseOptions | undefined,
  thrown?: { readonly error: unknown },
) => PendingVerdict<unknown> | undefined;

let defer: Defer | undefined;

/** The first asynchronous step to be made calls this, so that a bundle with none holds no code for them. */
export function allowDeferring(given: Defer): void {
  defer = given;
}

export function standardProperties(rules: Rules): StandardProperties<unknown, unknown> {
  return {
    version: 1,
    vendor: "twintype",
    validate(value, options) {
      const given = options?.libraryOptions;
      try {
        return defer?.(rules, value, given) ?? verdictOf(validate(rules, value, given));
      } catch (error) {
        // An asynchronous step inside a `lazy` may not have been made until now.
        if (!defer) throw error;
        return defer(rules, value, given, { error })!;
      }
    },
    jsonSchema: {
      input: ({ target }) => describeRoot(rules, "input", target),
      output: ({ target }) => describeRoot(rules, "output", target),
    },
  };
}
