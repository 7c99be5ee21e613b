// Each type here starts with a test that always passes. While an argument is generic, the compiler lets a value be
// assigned to a conditional type if it fits the branches, and any value fits the index signature of `Answers`. It does
// not try that on a conditional type with an `infer`.
import type { Answers, EveryParse, IfCompiled } from "./answers.ts";

/**
 * Parses `Text` in the type checker. It gives the exact value, or a `Throw` with the message of the runtime's
 * error. Where the checker cannot see, it gives `Output<P>`.
 *
 * `P` is the type of a parser, or a plain pattern: a string literal matches itself, a union is a choice, a tuple
 * a sequence, an array a repetition, and an `Fn` the shortest text for which it gives `true`. `Context` is the type
 * of what the parser `context` gives.
 *
 * A plain pattern gives the matched strings, in its own shape. Its tuples may have optional and rest elements. In a
 * union, a longer literal is tried before its prefix, and otherwise the order is not defined.
 *
 * A message is the runtime's, up to `, found`. The checker can sort Latin-1 only, so names that first differ beyond it
 * may be listed in another order. If a label is not a literal, the message ends in `${string}`.
 *
 * @example
 * ```ts
 * import type { Parse, Throw } from "twintype/types";
 *
 * type Bit = "0" | "1";
 * type Good = Parse<["0b", Bit[]], "0b10">; //=> ["0b", ["1", "0"]]
 * type Bad = Parse<["0b", Bit[]], "0b12">; //=> Throw<"1:4: expected '0', '1' or end of input">
 * ```
 */
export type Parse<P, Text extends string, Context = undefined> =
  [keyof P, Text, keyof Context, 0] extends [unknown, unknown, unknown, infer _] ?
    Answers<P, Text, Context>[keyof P | keyof Context extends unknown ? `valueOrThrow${IfCompiled<P>}`
    : string]
  : never;

/**
 * As `Parse`, but a malformed text gives `Output<P>`. It is the result type of a function that takes a `Checked`.
 *
 * @example
 * ```ts
 * import type { Parsed } from "twintype/types";
 *
 * type Good = Parsed<"a"[], "aa">; //=> ["a", "a"]
 * type Bad = Parsed<"a"[], "b">; //=> "a"[]
 * ```
 */
export type Parsed<P, Text extends string, Context = undefined> =
  [keyof P, Text, keyof Context, 0] extends [unknown, unknown, unknown, infer _] ?
    // While `Context` is generic, the compiler reads a distributive type as what it gives for the constraint.
    Context extends unknown ?
      Answers<P, Text, Context>[keyof P | keyof Context extends unknown ? `value${IfCompiled<P>}` : string]
    : never
  : never;

/**
 * A tuple of every complete parse, in the order of `parseAll`. Past a hundred, or where the checker cannot see,
 * it is `Output<P>[]`.
 *
 * @example
 * ```ts
 * import type { ParseAll } from "twintype/types";
 *
 * type Splits = ParseAll<["a"[], "a"[]], "a">; //=> [[["a"], []], [[], ["a"]]]
 * ```
 */
export type ParseAll<P, Text extends string, Context = undefined> =
  [keyof P, Text, keyof Context, 0] extends [unknown, unknown, unknown, infer _] ?
    EveryParse<P, Text, Context>[keyof P | keyof Context | Text extends unknown ? "values" : string]
  : never;
