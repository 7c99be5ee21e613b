import type { JsonPrimitive, JsonValue, Parse, Throw, Unless } from "@twintype/types";
import { decodeText, ParseError, type ParseOptions } from "../../index.ts";
import { causeOf } from "./causes.ts";
import * as compiled from "./compiled.ts";
import type { CompiledWithOptions } from "./compiled-types.ts";
import type { JsonGrammar } from "./json.ts";
import type { Scope, Settings } from "./settings.ts";
import type { JsonWithOptions } from "./with-options.ts";

/**
 * How `parseJson` may differ from `JSON.parse`, and its limits. Each switch is off by default.
 *
 * @example
 * ```ts
 * import { type JsonOptions, parseJson } from "twintype/parsec/json";
 *
 * const jsonc = { comments: true, trailingCommas: true } satisfies JsonOptions;
 * const ports = parseJson("[80, 443,] // open", jsonc); //=> [80, 443]
 * ```
 */
export interface JsonOptions extends ParseOptions {
  /** Takes line comments and block comments wherever space may stand. */
  readonly comments?: boolean | undefined;
  /** Takes a comma after the last item of an array or an object. */
  readonly trailingCommas?: boolean | undefined;
  /** Gives a `bigint` for an unsafe integer that is written with no fraction and no exponent. */
  readonly bigIntegers?: boolean | undefined;
  /** Refuses a key that its object already has. Otherwise the last value wins. */
  readonly uniqueKeys?: boolean | undefined;
}

/**
 * Any value that `parseJson` can give with the option `bigIntegers`.
 *
 * @example
 * ```ts
 * import { type BigJsonValue, parseJson } from "twintype/parsec/json";
 *
 * const ids: BigJsonValue = parseJson(String("[1, 9007199254740993]"), { bigIntegers: true });
 * ```
 */
export type BigJsonValue = JsonPrimitive | bigint | { [key: string]: BigJsonValue } | readonly BigJsonValue[];

/** Whether a switch is on: `true`, `false`, or `boolean` if the checker cannot tell. */
type Switch<Options, Name> =
  Options extends unknown ?
    Name extends keyof Options ?
      IsOn<Options[Name]>
    : false
  : never;

type IsOn<Value> = Value extends true ? true : false;

type AnyValue<Options> = true extends Switch<Options, "bigIntegers"> ? BigJsonValue : JsonValue;

type SettingsFrom<Options> = { [Name in keyof Settings]: Switch<Options, Name> };

interface WithOptions<in out Value>
  extends JsonWithOptions<Value>, Omit<CompiledWithOptions, keyof JsonWithOptions<unknown> | "name"> {}

type Outcome<Text extends string, Options> =
  true extends Switch<Options, keyof Settings> ?
    Parse<WithOptions<AnyValue<Options>>, Text, Scope<SettingsFrom<Options>>>
  : Parse<JsonGrammar, Text>;

type WithoutMark<Text> = Text extends `\ufeff${infer Rest}` ? Rest : Text & string;

/**
 * What `parseJson` gives: the exact value of a literal, a `Throw` for a malformed one, and else any value.
 *
 * @example
 * ```ts
 * import type { ParseJson } from "twintype/parsec/json";
 *
 * type Ports = ParseJson<"[80, 443,]", { trailingCommas: true }>; //=> [80, 443]
 * ```
 */
export type ParseJson<
  Input extends string | Uint8Array,
  Options extends JsonOptions | undefined = undefined,
> = Input extends string ? Outcome<WithoutMark<Input>, Options> : AnyValue<Options>;

// `Checked` would also work out completions, which cost several times the parse and of which JSON has few.
type MessageIn<Outcome> = Outcome extends Throw<infer Message> ? Message : never;

function read(text: string, options: JsonOptions | undefined): unknown {
  const { comments, trailingCommas, bigIntegers, uniqueKeys } = options ?? {};
  if (!(comments || trailingCommas || bigIntegers || uniqueKeys)) return compiled.parseJson(text, options);
  const settings = { comments, trailingCommas, bigIntegers, uniqueKeys };
  return compiled.parseWithOptions(text, { ...options, context: { settings } });
}

/**
 * Parses JSON from a string or from the bytes of a file, or throws a `ParseError`. A literal gets its exact type.
 * Bytes are read by `decodeText`, and a byte-order mark is skipped. The error names the usual causes, such as a comment.
 * With no options, the value is that of `JSON.parse`.
 *
 * @example
 * ```ts
 * import { parseJson } from "twintype/parsec/json";
 *
 * const data = parseJson('{"a":[1,true,"x\\n"]}'); //=> { a: [1, true, "x\n"] }
 * parseJson("[1,]"); //! 1:4: expected a value
 * const list = parseJson("[1,]", { trailingCommas: true }); //=> [1]
 * ```
 */
export function parseJson<
  const Input extends string | Uint8Array,
  const Given extends [options?: JsonOptions | undefined] = [options?: ParseOptions | undefined],
>(
  input: Unless<Input, MessageIn<ParseJson<Input, Given[0]>>, "pass">,
  ...[options]: Given
): ParseJson<Input, Given[0]> {
  const text = decodeText(input as string | Uint8Array);
  try {
    return read(text, options) as never;
  } catch (error) {
    if (!(error instanceof ParseError) || error.hint || error.problem) throw error;
    const { offset, line, column, expected } = error;
    throw new ParseError(text, offset, expected, {
      hint: causeOf(error, options?.comments),
      position: { offset, line, column },
    });
  }
}
