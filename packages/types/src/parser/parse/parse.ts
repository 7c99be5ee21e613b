import type { Indexable } from "../../internal/indexable.ts";
import type { Throw } from "../../utilities/errors/throw.ts";
import type { Output } from "../grammar/output.ts";
import type { Usable } from "../shapes/usable.ts";
import type { RunOf } from "./run-of.ts";

type ValueOr<Match extends Indexable, P> =
  Match["status"] extends "finished" ?
    Match["problem"]["status"] extends "failed" ?
      Output<P>
    : Usable<Match["value"]>
  : Output<P>;

type ValueOrThrow<Run extends Indexable, P> =
  Run["verdict"]["status"] extends "failed" ? Throw<Run["verdict"]["message"]> : ValueOr<Run["match"], P>;

/**
 * While `P` is generic, the compiler sees only the index signature, and the `infer` in front keeps it from assigning
 * to that. Otherwise it unrolls the machine without end to word an error.
 */
interface Results<P, Text extends string, Context> {
  [key: string]: unknown;
  loud: Text extends unknown ? ValueOrThrow<RunOf<P, Text, Context>, P> : never;
  quiet: Text extends unknown ? ValueOr<RunOf<P, Text, Context>["match"], P> : never;
}

/**
 * Parses `Text` in the type checker. It gives the exact value, or a `Throw` with the message of the runtime's
 * error. Where the checker cannot see, it gives `Output<P>`.
 *
 * `P` is the type of a parser, or a plain pattern: a string literal matches itself, a union is a choice, a tuple
 * a sequence, an array a repetition, and an `Fn` the shortest text for which it gives `true`. `Context` is the type
 * of what the parser `context` gives.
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
    Results<P, Text, Context>[keyof P | keyof Context extends unknown ? "loud" : string]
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
    Results<P, Text, Context>[keyof P | keyof Context extends unknown ? "quiet" : string]
  : never;

type AllOr<Result extends Indexable, P> = Result["status"] extends "finished" ? Result["value"] : Output<P>[];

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
  P | Text | keyof Context extends unknown ?
    Text extends unknown ?
      AllOr<RunOf<P, Text, Context>["all"], P>
    : never
  : never;
