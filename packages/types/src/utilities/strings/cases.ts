import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Defer, Result } from "../recursion/x1e9.ts";
import type { Shift, Whitespace } from "./characters.ts";
import type { RunToText } from "./text.ts";

type Punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

/** "other" is a digit or a character with no case. It belongs to the word before it. */
type Kind<Character extends string> =
  Uppercase<Character> extends Character ?
    Lowercase<Character> extends Character ?
      Character extends Whitespace ? "gap"
      : Punctuation extends `${string}${Character}${string}` ? "gap"
      : "other"
    : "upper"
  : "lower";

type Style = "camel" | "pascal" | "-" | "_";

type Initial<Character extends string, In extends Style, Previous> =
  In extends "pascal" ? Uppercase<Character>
  : Previous extends "start" ? Lowercase<Character>
  : In extends "camel" ? Uppercase<Character>
  : `${In}${Lowercase<Character>}`;

/** What one character adds to the result, and the state after it. The compiler remembers each answer. */
type Convert<Character extends string, In extends Style, Previous> =
  Kind<Character> extends "gap" ?
    Previous extends "start" ?
      [[Character, In] extends ["_", "camel" | "pascal"] ? "_" : "", "start"]
    : ["", "gap"]
  : Previous extends "start" | "gap" ? [Initial<Character, In, Previous>, Kind<Character>]
  : [Kind<Character>, Previous] extends ["upper", "lower" | "other"] ?
    [Initial<Character, In, Previous>, "upper"]
  : [Lowercase<Character>, Kind<Character>];

/** In `XMLHttp`, the capital that a small letter follows starts a word, so it is treated as if no capital came before. */
type Context<Previous, Rest> =
  Previous extends "upper" ?
    Kind<Shift<Rest>[0]> extends "lower" ?
      "other"
    : "upper"
  : Previous;

// prettier-ignore
type Letter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/** Inside a word, most characters are small ASCII letters, which pass unchanged. */
type InWord<S, In extends Style, Previous, Done extends string> =
  S extends `${infer First}${infer Rest}` ?
    First extends Letter ?
      Defer<InWord<Rest, In, "lower", `${Done}${First}`>>
    : Steps<S, In, Previous, Done>
  : Result<Done>;

type Steps<S, In extends Style, Previous = "start", Done extends string = ""> =
  S extends "" ? Result<Done>
  : Shift<S> extends [infer Character extends string, infer Rest] ?
    Convert<Character, In, Context<Previous, Rest>> extends [infer Text extends string, infer State] ?
      State extends "start" | "gap" ?
        Defer<Steps<Rest, In, State, `${Done}${Text}`>>
      : Defer<InWord<Rest, In, State, `${Done}${Text}`>>
    : never
  : never;

type Recase<S extends string, In extends Style> =
  S extends unknown ?
    IsWideKey<S> extends true ?
      string
    : RunToText<Steps<S, In>>
  : never;

/**
 * The words of a string in camelCase. In all four cases, a word ends at white space, at ASCII punctuation
 * and before a capital, and digits stay with the word before them. Leading underscores are kept.
 *
 * @example
 * ```ts
 * import type { CamelCase } from "twintype/types";
 *
 * type Name = CamelCase<"user_id">; //=> "userId"
 * type Acronym = CamelCase<"XMLHttpRequest">; //=> "xmlHttpRequest"
 * ```
 */
export type CamelCase<S extends string> = S extends unknown ? Recase<S, "camel"> : never;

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
export type PascalCase<S extends string> = S extends unknown ? Recase<S, "pascal"> : never;

/**
 * The words of a string in snake_case.
 *
 * @example
 * ```ts
 * import type { SnakeCase } from "twintype/types";
 *
 * type Name = SnakeCase<"utf8Decoder">; //=> "utf8_decoder"
 * ```
 */
export type SnakeCase<S extends string> = S extends unknown ? Recase<S, "_"> : never;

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
export type KebabCase<S extends string> = S extends unknown ? Recase<S, "-"> : never;
