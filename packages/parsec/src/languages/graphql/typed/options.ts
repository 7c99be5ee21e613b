import type { RuleName } from "../validation/rules.ts";

/**
 * How queries are checked and typed. These change nothing at run time, so they are a type.
 *
 * @example
 * ```ts
 * import { createGraphQL, type QueryOptions } from "twintype/parsec/graphql";
 *
 * interface Options extends QueryOptions {
 *   off: "KnownDirectives" | "NoUnusedVariables";
 * }
 * const gql = createGraphQL<"type Query { id: ID! }", {}, Options>();
 * gql("query ($unused: ID) { id @client }");
 * ```
 */
export interface QueryOptions {
  /** The validation rules that are not applied. */
  off?: RuleName;
  /** Whether a fragment from another document is hidden in a result, until `readFragment` reads it. */
  masking?: boolean;
}

/** An option counts only where it is certain to be given. */
export type Given<Options, Key extends keyof QueryOptions> =
  Options extends Record<Key, infer Value> ? Value : never;
