import { isMarked } from "./copies.ts";
import type { Issue } from "./issues.ts";
import { describeRoot, type JsonSchema } from "./json-schema.ts";
import { type ParseOptions, type Result, validate, validateAsync } from "./result.ts";
import type { Rules } from "./rules.ts";
import { mayWait } from "./waiting.ts";

interface Options {
  /** The options of `parse`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

type Describe = (options: Options & { readonly target: string }) => JsonSchema;

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The promise has an issue of its own, so that a caller who does not await it sees a failure, never a success. */
type PendingVerdict<Output> = Promise<Verdict<Output>> & { readonly issues: readonly Issue[] };

interface Sides {
  readonly "~takes": unknown;
  readonly "~gives": unknown;
}

/**
 * Version 1 of Standard Schema and of Standard JSON Schema (https://standardschema.dev). It takes the schema and not
 * its two types, so that the compiler works those out only when they are read.
 */
export interface StandardProperties<S extends Sides = Sides> {
  readonly version: 1;
  readonly vendor: string;
  /** It gives a promise only if the schema has an asynchronous step. */
  readonly validate: (
    value: unknown,
    options?: Options | undefined,
  ) => Verdict<S["~gives"]> | PendingVerdict<S["~gives"]>;
  readonly jsonSchema: { readonly input: Describe; readonly output: Describe };
  readonly types?: { readonly input: S["~takes"]; readonly output: S["~gives"] } | undefined;
}

function verdictOf(result: Result<unknown>): Verdict<unknown> {
  return result.ok ? { value: result.value } : { issues: result.issues };
}

function verdictLater(
  rules: Rules,
  value: unknown,
  options: ParseOptions | undefined,
): PendingVerdict<unknown> {
  const issues: Issue[] = [
    { message: "This result is a promise: await it", path: [], code: "pending", params: {} },
  ];
  return Object.assign(validateAsync(rules, value, options).then(verdictOf), { issues });
}

export function standardProperties(rules: Rules): StandardProperties {
  // Found on first use, as a lazy part cannot be read before then.
  let mustWait: boolean | undefined;
  return {
    version: 1,
    vendor: "twintype",
    validate(value, options) {
      const given = options?.libraryOptions;
      mustWait ??= mayWait(rules) === "yes";
      if (mustWait) return verdictLater(rules, value, given);
      try {
        return verdictOf(validate(rules, value, given));
      } catch (error) {
        // Where `mayWait` is unsure, only an attempt can tell.
        if (isMarked(error, "MustWait")) return verdictLater(rules, value, given);
        throw error;
      }
    },
    jsonSchema: {
      input: ({ target }) => describeRoot(rules, "input", target),
      output: ({ target }) => describeRoot(rules, "output", target),
    },
  };
}
