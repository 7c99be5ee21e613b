import { type Checked, type Parsed, ParseError, type ParseOptions } from "../../index.ts";
import { parseGraphql } from "./compiled.ts";
import type { GraphQLGrammar } from "./graphql.ts";

/**
 * Refuses half of a surrogate pair. In the grammar's tokens, that test would keep the checker from taking
 * a string or a comment in one step.
 */
export function demandUnicode(text: string): void {
  // Where the method exists, it is many times as fast as the search.
  const half = (text as { isWellFormed?(): boolean }).isWellFormed?.() ? -1 : text.search(/\p{Surrogate}/u);
  if (half >= 0) throw new ParseError(text, half, ["a whole character"]);
}

/**
 * Parses operations, fragments and schemas into the tree that graphql-js gives with `noLocation`, or throws a
 * `ParseError`. A literal gets its exact type, and a malformed literal is a compile error.
 *
 * @example
 * ```ts
 * import { parseGraphQL } from "twintype/parsec/graphql";
 *
 * const [query] = parseGraphQL("query Me { id }").definitions;
 * const name = query.name; //=> { kind: "Name"; value: "Me" }
 * parseGraphQL("{ user(id: ) }"); //! 1:12: expected a value
 * ```
 */
export function parseGraphQL<const Text extends string>(
  text: Checked<GraphQLGrammar, Text>,
  options?: ParseOptions,
): Parsed<GraphQLGrammar, Text> {
  const tree = parseGraphql(text as string, options);
  demandUnicode(text as string);
  return tree as never;
}
