import type { Recase, Style } from "./recase.ts";
import type { Split } from "./split.ts";
import type { Show } from "./text.ts";

/** The value of a boolean option. It is both if the option's type leaves that open. */
type Setting<Options, Name, Default> =
  Name extends keyof Options ?
    Extract<Options[Name], boolean> | (undefined extends Options[Name] ? Default : never)
  : Default;

type DelimitedStyle<Delimiter extends string, Letters extends "lower" | "kept", SplitsNumbers> =
  Delimiter extends unknown ?
    SplitsNumbers extends unknown ?
      Style<Delimiter, Letters, Letters, Letters, SplitsNumbers>
    : never
  : never;

type JoinedStyle<First extends "lower" | "upper", KeepsCapitals, SplitsNumbers> =
  KeepsCapitals extends unknown ?
    SplitsNumbers extends unknown ?
      Style<"", First, "upper", KeepsCapitals extends true ? "kept" : "lower", SplitsNumbers>
    : never
  : never;

/** A text that is all in capitals has no acronym to keep. */
type Joined<S extends string, First extends "lower" | "upper", Options> = Recase<
  S,
  JoinedStyle<
    First,
    S extends Uppercase<S> ? false : Setting<Options, "preserveConsecutiveUppercase", false>,
    Setting<Options, "splitOnNumbers", false>
  >
>;

type Delimited<S extends string, Delimiter extends string, Options> = Recase<
  S,
  DelimitedStyle<Delimiter, "lower", Setting<Options, "splitOnNumbers", false>>
>;

/** What is not a string has no case. `any` may be any string. */
type NoText<S> = 0 extends 1 & S ? string : S;

/**
 * The words of a string in camelCase. In all the cases, a word ends at white space, at ASCII punctuation and before a
 * capital. Digits stay with the word before them, unless `splitOnNumbers` is set. What is not a string stays as it is,
 * so any key of an object may be passed. Leading underscores are kept.
 *
 * @example
 * ```ts
 * import type { CamelCase } from "twintype/types";
 *
 * type Name = CamelCase<"user_id">; //=> "userId"
 * type Acronym = CamelCase<"XMLHttpRequest">; //=> "xmlHttpRequest"
 * type Kept = CamelCase<"base_URL", { preserveConsecutiveUppercase: true }>; //=> "baseURL"
 * ```
 */
export type CamelCase<
  S,
  Options extends { splitOnNumbers?: boolean; preserveConsecutiveUppercase?: boolean } = {},
> =
  S | keyof Options extends unknown ?
    S extends string ?
      Joined<S, "lower", Options>
    : NoText<S>
  : never;

/**
 * The words of a string in PascalCase. Leading underscores are kept.
 *
 * @example
 * ```ts
 * import type { PascalCase } from "twintype/types";
 *
 * type Name = PascalCase<"user-id">; //=> "UserId"
 * ```
 */
export type PascalCase<
  S,
  Options extends { splitOnNumbers?: boolean; preserveConsecutiveUppercase?: boolean } = {},
> =
  S | keyof Options extends unknown ?
    S extends string ?
      Joined<S, "upper", Options>
    : NoText<S>
  : never;

/**
 * The words of a string in snake_case.
 *
 * @example
 * ```ts
 * import type { SnakeCase } from "twintype/types";
 *
 * type Name = SnakeCase<"utf8Decoder">; //=> "utf8_decoder"
 * type Apart = SnakeCase<"line1", { splitOnNumbers: true }>; //=> "line_1"
 * ```
 */
export type SnakeCase<S, Options extends { splitOnNumbers?: boolean } = {}> =
  S | keyof Options extends unknown ?
    S extends string ?
      Delimited<S, "_", Options>
    : NoText<S>
  : never;

/**
 * The words of a string in kebab-case.
 *
 * @example
 * ```ts
 * import type { KebabCase } from "twintype/types";
 *
 * type Name = KebabCase<"backgroundColor">; //=> "background-color"
 * ```
 */
export type KebabCase<S, Options extends { splitOnNumbers?: boolean } = {}> =
  S | keyof Options extends unknown ?
    S extends string ?
      Delimited<S, "-", Options>
    : NoText<S>
  : never;

/**
 * The words of a string in small letters, with `Delimiter` between them.
 *
 * @example
 * ```ts
 * import type { DelimiterCase } from "twintype/types";
 *
 * type Name = DelimiterCase<"maxRetryCount", ".">; //=> "max.retry.count"
 * ```
 */
export type DelimiterCase<S, Delimiter extends string, Options extends { splitOnNumbers?: boolean } = {}> =
  S | Delimiter | keyof Options extends unknown ?
    S extends string ?
      Delimited<S, Show<Delimiter>, Options>
    : NoText<S>
  : never;

type SplitAtSpaces<Text extends string> = Text extends "" ? [] : Split<Text, " ">;

/**
 * The words of a string, as the cases find them and as they are written. Here a number is a word of its own, unless
 * `splitOnNumbers` is `false`.
 *
 * @example
 * ```ts
 * import type { Words } from "twintype/types";
 *
 * type Parts = Words<"XMLHttpRequest_v2">; //=> ["XML", "Http", "Request", "v", "2"]
 * ```
 */
export type Words<S extends string, Options extends { splitOnNumbers?: boolean } = {}> =
  S | keyof Options extends unknown ?
    SplitAtSpaces<Recase<S, DelimitedStyle<" ", "kept", Setting<Options, "splitOnNumbers", true>>>>
  : never;
