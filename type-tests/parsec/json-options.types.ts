import { expectTypeOf } from "expect-type";
import type { ParseOptions } from "twintype/parsec";
import {
  type BigJsonValue,
  type JsonOptions,
  type JsonValue,
  type ParseJson,
  parseJson,
} from "twintype/parsec/json";
import type { Throw } from "twintype/types";

declare const flag: boolean;
declare const wide: string;
declare const unseen: JsonOptions;
declare const limits: ParseOptions;

const tsconfig = parseJson(
  '\ufeff{\r\n  // A note\r\n  "paths": { "@/*": ["src/*", /* "lib/*" */], },\r\n} // the end',
  { comments: true, trailingCommas: true },
);
expectTypeOf(tsconfig).toEqualTypeOf<{ paths: { "@/*": ["src/*"] } }>();

const numbers = parseJson("[9007199254740991, 9007199254740992, -9007199254740993, -0, 1.50, 1e30]", {
  bigIntegers: true,
});
expectTypeOf(numbers).toEqualTypeOf<
  [9007199254740991, 9007199254740992n, -9007199254740993n, 0, 1.5, number]
>();
expectTypeOf(parseJson('{"a":1,"a":2}', { comments: true })).toEqualTypeOf<{ a: 2 }>();
expectTypeOf<ParseJson<'{"a":1,"a":2}', { uniqueKeys: true }>>().toEqualTypeOf<
  Throw<"1:8: the key 'a' is repeated">
>();
// Two keys that the checker cannot read are not taken for the same.
expectTypeOf(parseJson('{"\\u4e2d":1,"\\u6587":1}', { uniqueKeys: true })).toEqualTypeOf<{
  [key: string]: 1;
}>();

// A text that the checker cannot see
expectTypeOf(parseJson(wide, { comments: true })).toEqualTypeOf<JsonValue>();
expectTypeOf(parseJson(wide, limits)).toEqualTypeOf<JsonValue>();
expectTypeOf(parseJson(wide, { bigIntegers: true })).toEqualTypeOf<BigJsonValue>();
expectTypeOf(parseJson(new Uint8Array(), { bigIntegers: flag })).toEqualTypeOf<BigJsonValue>();
expectTypeOf(parseJson<string>(wide, { maxDepth: 3 })).toEqualTypeOf<JsonValue>();

// Options that it cannot see
expectTypeOf(parseJson("[1,] //", { comments: flag, trailingCommas: flag })).toEqualTypeOf<[1]>();
expectTypeOf(parseJson('{"a":1,"a":2}', { uniqueKeys: flag })).toEqualTypeOf<{ a: 2 }>();
expectTypeOf(parseJson("[1, 9007199254740993,]", unseen)).toEqualTypeOf<[1, number | 9007199254740993n]>();
expectTypeOf(parseJson("9007199254740992", flag ? { bigIntegers: true } : undefined)).toEqualTypeOf<
  9007199254740992 | 9007199254740992n
>();
expectTypeOf<ParseJson<"[1 2]", JsonOptions>>().toEqualTypeOf<Throw<"1:4: expected ',' or ']'">>();
expectTypeOf<ParseJson<"[1,]", { comments: boolean }>["~message"]>().toBeString();

// A wrapper passes its text and its options on.
const read = <const Text extends string, const Options extends JsonOptions>(text: Text, options: Options) =>
  parseJson(text, options);
expectTypeOf(read("[1,]", { trailingCommas: true })).toEqualTypeOf<[1]>();
