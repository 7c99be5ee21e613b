import type { JsonValue, Parse, Throw, Unless } from "@twintype/types";
import { decodeText, ParseError, type ParseOptions } from "../../index.ts";
import { causeOf } from "./causes.ts";
import * as compiled from "./compiled.ts";
import type { JsonGrammar } from "./grammar.ts";

type WithoutMark<Text> = Text extends `\ufeff${infer Rest}` ? Rest : Text & string;

// `Checked` would also work out completions, which cost several times the parse and of which JSON has few.
type MessageIn<Outcome> = Outcome extends Throw<infer Message> ? Message : never;

/**
 * Parses JSON from a string or from the bytes of a file, or throws a `ParseError`. A literal gets its exact type.
 * Bytes are read by `decodeText`, and a byte-order mark is skipped. The error names the usual causes, such as a comment.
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
  input: Unless<Input, Input extends string ? MessageIn<Parse<JsonGrammar, WithoutMark<Input>>> : never>,
  options?: ParseOptions,
): Input extends string ? Parse<JsonGrammar, WithoutMark<Input>> : JsonValue {
  const text = decodeText(input as string | Uint8Array);
  try {
    return compiled.parseJson(text, options) as never;
  } catch (error) {
    if (!(error instanceof ParseError) || error.hint) throw error;
    const { offset, line, column, expected } = error;
    throw new ParseError(text, offset, expected, {
      hint: causeOf(error),
      position: { offset, line, column },
    });
  }
}
