// Reads the answer of typing.ts for a literal: its error, and the type of its result. The answer is read by index, since
// on either side of `extends` the compiler would walk all that it was made from.
import type { Parse, Parsed, Sealed, Throw, Unless } from "@twintype/types";
import type { CompiledTyping } from "./compiled-types.ts";

// In a template, `any` matches one character.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type One = any;
type Times4<P extends string> = `${P}${P}${P}${P}`;

/** A text of more than 512 characters. Checking it could take over 512 MB on TypeScript 5.9 and 6. */
type TooLong = `${Times4<Times4<Times4<Times4<`${One}${One}`>>>>}${One}${One}`;

interface Unseen {
  sample: unknown;
}

/**
 * Where a text has no exact answer, it gets only the keys of every `Typed`. Its syntax error is the same in any scope, and is
 * found in a fixed one, since a call that fails is checked up to three times, each with a new type for its scope.
 */
type Answer<Text extends string, Given> =
  string extends Text ? Unseen
  : Text extends TooLong ? Unseen
  : keyof Parsed<CompiledTyping, Text, Given> extends "kind" ? OnlyError<Parse<CompiledTyping, Text, object>>
  : Parsed<CompiledTyping, Text, Given>;

type OnlyError<Outcome> = "~message" extends keyof Outcome ? Outcome : Unseen;

type MessageIn<Outcome> =
  "sample" extends keyof Outcome ? never
  : "words" extends keyof Outcome ?
    `${Sealed<Outcome>["start"]["line"]}:${Sealed<Outcome>["start"]["column"]}: ${Sealed<Outcome>["words"]}`
  : Outcome extends Throw<infer Message> ? Message
  : never;

/** The error of a literal in the scope `Given`, or `never`. */
export type MistakeIn<Text extends string, Given> =
  Text extends unknown ? MessageIn<Answer<Text, Given>> : never;

/**
 * A parameter type that refuses a literal with a mistake in the scope `Given`, as `evaluate` does.
 *
 * @example
 * ```ts
 * import type { CheckedFormula } from "twintype/parsec/expression";
 *
 * declare function watch<const Text extends string>(formula: CheckedFormula<Text, { qty: number }>): void;
 * watch("qty > limit"); //! 1:7: unknown name 'limit'
 * ```
 */
export type CheckedFormula<Text extends string, Given> =
  // This always passes. It keeps the name in a user's declarations while either argument is generic.
  Text | keyof Given extends unknown ? Unless<Text, MistakeIn<Text, Given>, "pass"> : never;

type Widened<Sample> =
  Sample extends number ? number
  : Sample extends string ? string
  : Sample extends boolean ? boolean
  : Sample;

/** What a formula can make of a value. An object may hold anything. */
type Reachable<Value> =
  Value extends (...values: never) => infer Result ? Reachable<Result>
  : Value extends object ? unknown
  : Widened<Value>;

/** `object` may have any names, and `{}` has none. */
type ReachableIn<Given> =
  [keyof Given] extends [never] ?
    string extends Given ?
      never
    : unknown
  : Reachable<Exclude<Given[keyof Given], undefined>>;

/** A literal with none of these is arithmetic. */
type Sign = "<" | ">" | "=" | "!" | "&" | "|" | "'" | '"' | "true" | "false";

type MadeBy<Text extends string> =
  {} extends Record<Text, 0> ? number | string | boolean
  : Text extends `${string}${Sign}${string}` ? number | string | boolean
  : number;

type SampleIn<Outcome> = "sample" extends keyof Outcome ? Outcome["sample"] : unknown;

type EachValue<Text extends string, Given> =
  Given extends unknown ?
    Text extends unknown ?
      unknown extends SampleIn<Answer<Text, Given>> ?
        MadeBy<Text> | ReachableIn<Given>
      : Widened<SampleIn<Answer<Text, Given>>>
    : never
  : never;

/**
 * The type of a formula's value in the scope `Given`. For a text that the checker cannot see, it is all that any formula
 * could give.
 *
 * @example
 * ```ts
 * import type { FormulaValue } from "twintype/parsec/expression";
 *
 * type Label = FormulaValue<"qty > 0 ? qty : 'none'", { qty: number }>; //=> number | string
 * ```
 */
export type FormulaValue<Text extends string, Given> =
  // This always passes. It keeps the name in a user's declarations while either argument is generic.
  [Text, keyof Given, 0] extends [unknown, unknown, infer _] ? EachValue<Text, Given> : never;
