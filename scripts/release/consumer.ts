// A user's program. The install tests compile it outside the checkout, as ESM and as CJS, and run it.
import {
  codeFrame,
  concat,
  lazy,
  map,
  multiple,
  or,
  parse,
  ParseError,
  pick,
  string,
  surround,
  text,
  token,
  toNumber,
} from "twintype/parsec";
import { evaluate } from "twintype/parsec/expression";
import { createGraphQL, type QueryResult } from "twintype/parsec/graphql";
import { parseJson } from "twintype/parsec/json";
import type { DottedKey, IsEqual, Parse, Throw } from "twintype/types";
import * as v from "twintype/validate";
import { extent } from "twintype/validate/formats";

declare const console: { log(text: string): void };

// Exported, so that declaration emit has to name their types.
export const leaf = map(token("\\d"), toNumber);
export const group = surround(string("("), multiple(lazy(() => element)), string(")"));
export const element = or(leaf, group);
export const box = v.object({ width: extent, tags: v.optional(v.array(v.string())) });

type Schema = "type Query { id: ID! }";
export const query = createGraphQL<Schema>()("{ id }");

const nested = parse(element, "(01(2))");
const json = parseJson('{"a":[1,true]}');

true satisfies IsEqual<typeof nested, [0, 1, [2]]>;
true satisfies IsEqual<typeof json, { a: [1, true] }>;
true satisfies IsEqual<Parse<typeof element, "(0">, Throw<"1:3: expected '(', ')' or /\\d/">>;
true satisfies IsEqual<QueryResult<Schema, "{ id }">, { id: string }>;
true satisfies IsEqual<DottedKey<{ a: { b: 1 } }>, "a" | "a.b">;
true satisfies IsEqual<v.Infer<typeof box>["tags"], string[] | undefined>;

function frameOfError(): unknown {
  try {
    return parseJson(String("[1,]"));
  } catch (error) {
    // Thrown by one entry point, and recognised by the class of another.
    return error instanceof ParseError && codeFrame(error);
  }
}

console.log(
  JSON.stringify({
    nested,
    json,
    product: evaluate("x * 2", { x: 4 }),
    boxes: [v.is(box, { width: "12px" }), v.is(box, { width: "12pxx" })],
    frame: frameOfError(),
    // Built after a parse and an error, whose classes have fields with the names of these combinators.
    late: parse(map(concat(text(leaf), leaf), pick(0)), "12"),
  }),
);
