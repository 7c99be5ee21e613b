// The type of a parameter that takes a text in some grammar.
import type { Literals } from "../../internal/wide-key.ts";
import type { Throw } from "../../utilities/errors/throw.ts";
import type { Answers, IfCompiled } from "./answers.ts";
import type { CheckedByCaller } from "./unless.ts";

/** The message for a malformed literal, and `never` for any other text. */
export type Complaint<P, Text extends string, Context = undefined> =
  P | Text | keyof Context extends unknown ?
    Answers<P, Text, Context>[keyof P | keyof Context | Text extends unknown ? "complaint" : string] & string
  : never;

/**
 * An editor offers the string literals in a parameter's type. An error prints this alias and not the union, so the
 * message comes first, however many texts there are.
 */
type OrCompletion<Error, Texts> = Error | Texts;

type RefusedArgument<Message, Texts> =
  [Texts] extends [never] ? Throw<Message & string> : OrCompletion<Throw<Message & string>, Texts>;

/** The parameter's type, by what is done with the argument. */
interface Treatments<in out P, in out Text extends string, in out Context> {
  pass: Text;
  complete: Text | Completions<P, Text, Context>;
  refuse: RefusedArgument<Answers<P, Text, Context>["complaint"], Completions<P, Text, Context>>;
}

/** A wide word, or a run that spent its budget, must not let the argument through. */
type Completions<P, Text extends string, Context> = Literals<Answers<P, Text, Context>["completions"]>;

/** What the compiler sees of `Answers` while the parser or the context is generic, so that a text passes. */
interface Passing {
  [key: string]: "pass";
}

/**
 * A parameter type that refuses a malformed literal, and shows the error. Any other string passes. Inside the
 * string, an editor offers the keywords and names that can come next. While `Text` is generic, it takes only an
 * argument that is `Checked` itself.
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
export type Checked<P, Text extends string, Context = undefined> =
  P | Text | keyof Context extends unknown ?
    // This branch is there so that `Text` can be inferred. See `Unless`.
    [Text, 0] extends [never, 0] ?
      Text & CheckedByCaller<Text>
    : Treatments<P, Text, Context>[(Passing & Answers<P, Text, Context>)[
        keyof P | keyof Context | Text extends unknown ?
        `treatment${IfCompiled<P>}`
      : string]] &
        CheckedByCaller<Text>
  : never;
