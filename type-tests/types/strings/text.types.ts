import { expectTypeOf } from "expect-type";
import type {
  CamelCase,
  DelimiterCase,
  EndsWith,
  KebabCase,
  Length,
  PascalCase,
  SnakeCase,
  StartsWith,
  ToNumber,
  Trim,
  TrimEnd,
  TrimStart,
  Words,
} from "twintype/types";

type Trims<S extends string> = [Trim<S>, TrimStart<S>, TrimEnd<S>];
expectTypeOf<Trims<"\u00a0 a b\r\n">>().toEqualTypeOf<["a b", "a b\r\n", "\u00a0 a b"]>();
expectTypeOf<Trims<" a" | "b ">>().toEqualTypeOf<["a" | "b", "a" | "b ", " a" | "b"]>();
expectTypeOf<Trims<"valueOf">>().toEqualTypeOf<["valueOf", "valueOf", "valueOf"]>();
expectTypeOf<Trims<string>>().toEqualTypeOf<[string, string, string]>();
expectTypeOf<Trims<` ${string}`>>().toEqualTypeOf<[string, string, string]>();
expectTypeOf<Trims<any>>().toEqualTypeOf<[string, string, string]>();
expectTypeOf<Trims<never>>().toEqualTypeOf<[never, never, never]>();

expectTypeOf<Length<"">>().toEqualTypeOf<0>();
expectTypeOf<Length<"a😀">>().toEqualTypeOf<3>();
expectTypeOf<Length<"a" | "bc">>().toEqualTypeOf<1 | 2>();
expectTypeOf<Length<"toString">>().toEqualTypeOf<8>();
expectTypeOf<Length<string>>().toEqualTypeOf<number>();
expectTypeOf<Length<`a${number}`>>().toEqualTypeOf<number>();
expectTypeOf<Length<any>>().toEqualTypeOf<number>();
expectTypeOf<Length<never>>().toBeNever();

type Affixes<S extends string, Affix extends string> = [StartsWith<S, Affix>, EndsWith<S, Affix>];
expectTypeOf<Affixes<"ab", "a">>().toEqualTypeOf<[true, false]>();
expectTypeOf<Affixes<"ab" | "ba", "a">>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<Affixes<"ab", "a" | "ab">>().toEqualTypeOf<[true, boolean]>();
expectTypeOf<Affixes<`a${string}`, "a">>().toEqualTypeOf<[true, boolean]>();
expectTypeOf<Affixes<string, "">>().toEqualTypeOf<[true, true]>();
expectTypeOf<Affixes<string, "a">>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<Affixes<"ab", string>>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<Affixes<any, "a">>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<Affixes<"ab", any>>().toEqualTypeOf<[boolean, boolean]>();
expectTypeOf<Affixes<never, "a">>().toEqualTypeOf<[never, never]>();
expectTypeOf<Affixes<"ab", never>>().toEqualTypeOf<[never, never]>();

type Cases<S> = [CamelCase<S>, PascalCase<S>, SnakeCase<S>, KebabCase<S>];
expectTypeOf<Cases<"XMLHttpRequest">>().toEqualTypeOf<
  ["xmlHttpRequest", "XmlHttpRequest", "xml_http_request", "xml-http-request"]
>();
expectTypeOf<Cases<"MAX_VALUE">>().toEqualTypeOf<["maxValue", "MaxValue", "max_value", "max-value"]>();
expectTypeOf<Cases<"--dry-run">>().toEqualTypeOf<["dryRun", "DryRun", "dry_run", "dry-run"]>();
expectTypeOf<Cases<"utf8 to Base64">>().toEqualTypeOf<
  ["utf8ToBase64", "Utf8ToBase64", "utf8_to_base64", "utf8-to-base64"]
>();
expectTypeOf<Cases<"étéÀParis">>().toEqualTypeOf<["étéÀParis", "ÉtéÀParis", "été_à_paris", "été-à-paris"]>();
expectTypeOf<Cases<"_userId">>().toEqualTypeOf<["_userId", "_UserId", "user_id", "user-id"]>();
expectTypeOf<Cases<"toString">>().toEqualTypeOf<["toString", "ToString", "to_string", "to-string"]>();
expectTypeOf<Cases<"">>().toEqualTypeOf<["", "", "", ""]>();
expectTypeOf<Cases<"a b" | "c">>().toEqualTypeOf<["aB" | "c", "AB" | "C", "a_b" | "c", "a-b" | "c"]>();
expectTypeOf<Cases<string>>().toEqualTypeOf<[string, string, string, string]>();
expectTypeOf<Cases<any>>().toEqualTypeOf<[string, string, string, string]>();
expectTypeOf<Cases<never>>().toEqualTypeOf<[never, never, never, never]>();

expectTypeOf<ToNumber<"-12">>().toEqualTypeOf<-12>();
expectTypeOf<ToNumber<" +007.50 ">>().toEqualTypeOf<7.5>();
expectTypeOf<ToNumber<"-0">>().toEqualTypeOf<0>();
expectTypeOf<ToNumber<"1e+21">>().toEqualTypeOf<1e21>();
expectTypeOf<ToNumber<"1" | "2" | "x">>().toEqualTypeOf<1 | 2>();
expectTypeOf<ToNumber<"1e3">>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<"0x1F">>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<"9007199254740993">>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<"1e999">>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<"-Infinity">>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<"" | " " | "NaN" | "1px" | "1_000" | "--1">>().toBeNever();
expectTypeOf<ToNumber<string>>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<`${number}`>>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<any>>().toEqualTypeOf<number>();
expectTypeOf<ToNumber<never>>().toBeNever();

// Any key of an object may be passed.
type Snaked<T> = { [Key in keyof T as SnakeCase<Key>]: T[Key] };
expectTypeOf<Snaked<{ userId: 1; 2: 2; [Symbol.iterator]: 3 }>>().toEqualTypeOf<{
  user_id: 1;
  2: 2;
  [Symbol.iterator]: 3;
}>();
expectTypeOf<Cases<unknown>>().toEqualTypeOf<[unknown, unknown, unknown, unknown]>();

type Numbers = { splitOnNumbers: true };
type Capitals = { preserveConsecutiveUppercase: true };
expectTypeOf<[SnakeCase<"p2pV10", Numbers>, CamelCase<"p2p_v10x", Numbers>]>().toEqualTypeOf<
  ["p_2_p_v_10", "p2PV10X"]
>();
expectTypeOf<KebabCase<"a1", { splitOnNumbers: boolean }>>().toEqualTypeOf<"a1" | "a-1">();
expectTypeOf<[CamelCase<"Base-URL", Capitals>, PascalCase<"baseURL", Capitals>]>().toEqualTypeOf<
  ["baseURL", "BaseURL"]
>();
expectTypeOf<CamelCase<"BASE_URL", Capitals>>().toEqualTypeOf<"baseUrl">();
expectTypeOf<DelimiterCase<"_aB c", "X" | "">>().toEqualTypeOf<"aXbXc" | "abc">();
expectTypeOf<DelimiterCase<"aB", string>>().toEqualTypeOf<`a${string}b`>();

expectTypeOf<Words<" --dry-runID2x " | "_">>().toEqualTypeOf<["dry", "run", "ID", "2", "x"] | []>();
expectTypeOf<Words<"utf8Text", { splitOnNumbers: false }>>().toEqualTypeOf<["utf8", "Text"]>();
expectTypeOf<Words<string> | Words<any> | Words<never>>().toEqualTypeOf<string[]>();
