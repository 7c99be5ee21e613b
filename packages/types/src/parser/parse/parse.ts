import type { Sneaky } from "../../utilities/constraints/sneaky.ts";
import type { Throw } from "../../utilities/errors/throw.ts";
import type { Run, RunAll, RunQuietly } from "../machine/run.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Output } from "../grammar/output.ts";
import type { AsNode } from "../grammar/patterns.ts";
import type { Usable } from "../shapes/usable.ts";

type Node<P> = Sealed<AsNode<P>>;

type ValueOr<Result extends Indexable, P> =
  Result["status"] extends "finished" ? Usable<Result["value"]> : Output<P>;

type ValueOrThrow<Result extends Indexable, P> =
  Result["status"] extends "failed" ? Throw<Result["message"]> : ValueOr<Result, P>;

/**
 * While `P` is generic, the compiler sees only the index signature, and the `infer` in front keeps it from assigning
 * to that. Otherwise it unrolls the machine without end to word an error.
 */
interface Results<P, Text extends string> {
  [key: string]: unknown;
  loud: Text extends unknown ? ValueOrThrow<Run<Node<P>, Text>, P> : never;
  quiet: Text extends unknown ? ValueOr<RunQuietly<Node<P>, Text>, P> : never;
}

/**
 * Parses `Text` in the type checker. It gives the exact value, or a `Throw` with the message of the runtime's
 * error. Where the checker cannot see, it gives `Output<P>`.
 *
 * `P` is the type of a parser, or a plain pattern: a string literal matches itself, a union is a choice, a tuple
 * a sequence, an array a repetition, and an `Fn` the shortest text for which it gives `true`.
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
export type Parse<P, Text extends string> =
  [keyof P, Text, 0] extends [unknown, unknown, infer _] ?
    Results<P, Text>[keyof P extends unknown ? "loud" : string]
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
export type Parsed<P, Text extends string> =
  [keyof P, Text, 0] extends [unknown, unknown, infer _] ?
    Results<P, Text>[keyof P extends unknown ? "quiet" : string]
  : never;

type MessageOf<Result extends Indexable> = Result["status"] extends "failed" ? Result["message"] : never;

/** The message for a malformed literal, and `never` for any other text. */
export type Complaint<P, Text extends string> = Text extends unknown ? MessageOf<Run<Node<P>, Text>> : never;

interface Verdicts<Value, Message> {
  pass: Value;
  fail: Throw<Message & string>;
}

/**
 * A parameter type that is `Value` if `Message` is `never`, and else shows the message. A generic argument
 * passes, which a plain conditional type would refuse. To add a check of your own to a grammar's, write
 * `Checked<P, S> & Unless<S, Message>`. Nested in each other, they would not infer `S`.
 *
 * @example
 * ```ts
 * import type { Unless } from "twintype/types";
 *
 * declare function open<const S extends string>(path: Unless<S, S extends `/${string}` ? "not relative" : never>): S;
 *
 * const notes = open("notes.txt"); //=> "notes.txt"
 * open("/notes.txt"); //! not relative
 * ```
 */
export type Unless<Value, Message> =
  Value | Message extends unknown ?
    // This branch is there so that `Value` can be inferred.
    [Value] extends [never] ?
      Value
    : Verdicts<Value, Message>[Sneaky<Message, [Message] extends [never] ? "pass" : "fail", "pass">]
  : never;

/**
 * A parameter type that refuses a malformed literal, and shows the error. Any other string passes.
 *
 * @example
 * ```ts
 * import { token } from "twintype/parsec";
 * import type { Checked } from "twintype/types";
 *
 * const color = token("#[0-9a-f]{6}");
 * declare function paint<const S extends string>(text: Checked<typeof color, S>): void;
 *
 * paint("#00ff88");
 * paint("#00ff8"); //! 1:1: expected /#[0-9a-f]{6}/
 * ```
 */
export type Checked<P, Text extends string> =
  P | Text extends unknown ? Unless<Text, Complaint<P, Text>> : never;

type Status<P, Text extends string> = Text extends unknown ? Run<Node<P>, Text>["status"] : never;

/**
 * Whether the checker saw a parse through to its value or its error. If not, `Parse` gives `Output<P>`, and
 * `Checked` lets the text pass. A plain mapping function widens its own value and leaves the parse exact.
 *
 * @example
 * ```ts
 * import { token } from "twintype/parsec";
 * import type { IsExact } from "twintype/types";
 *
 * const seen = token("\\d+");
 * const unseen = token(/\d+/);
 * type Yes = IsExact<typeof seen, "42">; //=> true
 * type No = IsExact<typeof unseen, "42">; //=> false
 * ```
 */
export type IsExact<P, Text extends string> = "unknown" extends Status<P, Text> ? false : true;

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
export type ParseAll<P, Text extends string> =
  P | Text extends unknown ?
    Text extends unknown ?
      AllOr<RunAll<Node<P>, Text>, P>
    : never
  : never;
