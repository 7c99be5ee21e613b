import type { Primitive } from "../basics/primitive.ts";
import type { Throw } from "../errors/throw.ts";
import type { Fn } from "../fn/fn.ts";
import type { EndsWith, StartsWith } from "../strings/affixes.ts";
import type { CamelCase, KebabCase, PascalCase, SnakeCase } from "../strings/cases.ts";
import type { Join } from "../strings/join.ts";
import type { Length } from "../strings/length.ts";
import type { Repeat } from "../strings/repeat.ts";
import type { Replace, ReplaceAll } from "../strings/replace.ts";
import type { Split } from "../strings/split.ts";
import type { ToNumber } from "../strings/to-number.ts";
import type { Trim } from "../strings/trim.ts";

/**
 * `Split` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, SplitFn } from "twintype/types";
 *
 * type Example = Call<SplitFn<",">, "a,b">; //=> ["a", "b"]
 * ```
 */
export interface SplitFn<Delimiter extends string> extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Split<S, Delimiter>
  : Throw<"SplitFn takes a string">;
}

/**
 * `Join` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, JoinFn } from "twintype/types";
 *
 * type Example = Call<JoinFn<"-">, ["a", 1]>; //=> "a-1"
 * ```
 */
export interface JoinFn<Delimiter extends string> extends Fn {
  return: [this["arg"]] extends [infer T extends readonly Exclude<Primitive, symbol>[]] ? Join<T, Delimiter>
  : Throw<"JoinFn takes a list of printable values">;
}

/**
 * `Replace` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, ReplaceFn } from "twintype/types";
 *
 * type Example = Call<ReplaceFn<"-", "+">, "a-b-c">; //=> "a+b-c"
 * ```
 */
export interface ReplaceFn<Search extends string, Replacement extends string> extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Replace<S, Search, Replacement>
  : Throw<"ReplaceFn takes a string">;
}

/**
 * `ReplaceAll` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, ReplaceAllFn } from "twintype/types";
 *
 * type Example = Call<ReplaceAllFn<"-", "+">, "a-b-c">; //=> "a+b+c"
 * ```
 */
export interface ReplaceAllFn<Search extends string, Replacement extends string> extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? ReplaceAll<S, Search, Replacement>
  : Throw<"ReplaceAllFn takes a string">;
}

/**
 * `Trim` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, TrimFn } from "twintype/types";
 *
 * type Example = Call<TrimFn, " a ">; //=> "a"
 * ```
 */
export interface TrimFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Trim<S> : Throw<"TrimFn takes a string">;
}

/**
 * `Length` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, LengthFn } from "twintype/types";
 *
 * type Example = Call<LengthFn, "abc">; //=> 3
 * ```
 */
export interface LengthFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Length<S> : Throw<"LengthFn takes a string">;
}

/**
 * `Repeat` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, RepeatFn } from "twintype/types";
 *
 * type Example = Call<RepeatFn<2>, "ab">; //=> "abab"
 * ```
 */
export interface RepeatFn<Count extends number> extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Repeat<S, Count>
  : Throw<"RepeatFn takes a string">;
}

/**
 * `StartsWith` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, StartsWithFn } from "twintype/types";
 *
 * type Example = Call<StartsWithFn<"on">, "onClick">; //=> true
 * ```
 */
export interface StartsWithFn<Prefix extends string> extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? StartsWith<S, Prefix>
  : Throw<"StartsWithFn takes a string">;
}

/**
 * `EndsWith` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, EndsWithFn } from "twintype/types";
 *
 * type Example = Call<EndsWithFn<".ts">, "a.js">; //=> false
 * ```
 */
export interface EndsWithFn<Suffix extends string> extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? EndsWith<S, Suffix>
  : Throw<"EndsWithFn takes a string">;
}

/**
 * `CamelCase` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, CamelCaseFn } from "twintype/types";
 *
 * type Example = Call<CamelCaseFn, "user_id">; //=> "userId"
 * ```
 */
export interface CamelCaseFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? CamelCase<S> : Throw<"CamelCaseFn takes a string">;
}

/**
 * `PascalCase` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, PascalCaseFn } from "twintype/types";
 *
 * type Example = Call<PascalCaseFn, "user_id">; //=> "UserId"
 * ```
 */
export interface PascalCaseFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? PascalCase<S>
  : Throw<"PascalCaseFn takes a string">;
}

/**
 * `SnakeCase` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, SnakeCaseFn } from "twintype/types";
 *
 * type Example = Call<SnakeCaseFn, "userId">; //=> "user_id"
 * ```
 */
export interface SnakeCaseFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? SnakeCase<S> : Throw<"SnakeCaseFn takes a string">;
}

/**
 * `KebabCase` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, KebabCaseFn } from "twintype/types";
 *
 * type Example = Call<KebabCaseFn, "userId">; //=> "user-id"
 * ```
 */
export interface KebabCaseFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? KebabCase<S> : Throw<"KebabCaseFn takes a string">;
}

/**
 * `Uppercase` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, UppercaseFn } from "twintype/types";
 *
 * type Example = Call<UppercaseFn, "ab">; //=> "AB"
 * ```
 */
export interface UppercaseFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Uppercase<S> : Throw<"UppercaseFn takes a string">;
}

/**
 * `Lowercase` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, LowercaseFn } from "twintype/types";
 *
 * type Example = Call<LowercaseFn, "AB">; //=> "ab"
 * ```
 */
export interface LowercaseFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Lowercase<S> : Throw<"LowercaseFn takes a string">;
}

/**
 * `Capitalize` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, CapitalizeFn } from "twintype/types";
 *
 * type Example = Call<CapitalizeFn, "ab">; //=> "Ab"
 * ```
 */
export interface CapitalizeFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? Capitalize<S>
  : Throw<"CapitalizeFn takes a string">;
}

/**
 * `ToNumber` as an `Fn`.
 *
 * @example
 * ```ts
 * import type { Call, ToNumberFn } from "twintype/types";
 *
 * type Example = Call<ToNumberFn, "42">; //=> 42
 * ```
 */
export interface ToNumberFn extends Fn {
  return: [this["arg"]] extends [infer S extends string] ? ToNumber<S> : Throw<"ToNumberFn takes a string">;
}
