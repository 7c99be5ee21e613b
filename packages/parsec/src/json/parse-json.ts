import type { JsonValue, Parsed } from "@twintype/types";
import type { Complaint, Unless } from "@twintype/types/grammar";
import { parse, type ParseOptions } from "../index.ts";
import { json, type JsonGrammar } from "./grammar.ts";

type WithoutMark<Text> = Text extends `\ufeff${infer Rest}` ? Rest : Text & string;

/**
 * Parses JSON from a string or from the bytes of a file, or throws a `ParseError`. A literal gets its exact type.
 *
 * @example
 * ```ts
 * import { parseJson } from "twintype/parsec/json";
 *
 * const data = parseJson('{"a":[1,true,"x\\n"]}'); //=> { a: [1, true, "x\n"] }
 * parseJson("[1,]"); //! 1:4: expected a value
 * ```
 */
export function parseJson<const Input extends string | Uint8Array>(
  input: Unless<Input, Input extends string ? Complaint<JsonGrammar, WithoutMark<Input>> : never>,
  options?: ParseOptions,
): Input extends string ? Parsed<JsonGrammar, WithoutMark<Input>> : JsonValue {
  const text: string =
    typeof input === "string" ? input : new TextDecoder("utf-8", { fatal: true }).decode(input as Uint8Array);
  return parse(json, text.replace(/^\ufeff/, ""), options) as never;
}
