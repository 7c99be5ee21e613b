// The type of a parameter that takes a text in some grammar.
import type { Indexable } from "../../internal/indexable.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Sneaky } from "../../utilities/constraints/sneaky.ts";
import type { Throw } from "../../utilities/errors/throw.ts";
import type { IsUnion } from "../../utilities/predicates/is-union.ts";
import type { FallbackOf } from "./fallback.ts";
import type { RunOf } from "./run-of.ts";

type IsStrict<P extends Indexable> =
  P["kind"] extends "strict" ? true
  : P["kind"] extends "rule" | "label" ? IsStrict<P["parser"]>
  : P["kind"] extends "lazy" ?
    P["~parser"]["kind"] extends "strict" ?
      true
    : false
  : false;

type MessageOf<Run extends Indexable> =
  Run["verdict"]["status"] extends "finished" ? never
  : Run["verdict"]["status"] extends "failed" ? Run["verdict"]["message"]
  : [IsStrict<Run["node"]>, IsWideKey<Run["text"]>] extends [true, false] ? FallbackOf<Run>
  : never;

/** The message for a malformed literal, and `never` for any other text. */
export type Complaint<P, Text extends string, Context = undefined> =
  Text extends unknown ? MessageOf<RunOf<P, Text, Context>> : never;

/**
 * An editor offers the string literals in a parameter's type. An error prints this alias and not the union, so the
 * message comes first, however many texts there are.
 */
type OrCompletion<Error, Texts> = Error | Texts;

/** The completions of one member of a union could be another member, which would then pass. */
type Completions<P, Text extends string, Context> =
  IsUnion<Text> extends true ? never
  : IsWideKey<Text> extends true ? never
  : RunOf<P, Text, Context>["completions"] & string;

type Refusal<Message, Texts> =
  [Texts] extends [never] ? Throw<Message & string> : OrCompletion<Throw<Message & string>, Texts>;

interface Parameters<P, Text extends string, Context> {
  pass: Text;
  /** Completing a text costs several times as much as checking it, so a valid one must look unfinished. */
  complete: Text | Completions<P, Text, Context>;
  refuse: Refusal<Complaint<P, Text, Context>, Completions<P, Text, Context>>;
}

type Treatment<P, Text extends string, Context> =
  Complaint<P, Text, Context> extends never ?
    Text extends "" | `${string} ` ?
      "complete"
    : "pass"
  : "refuse";

/**
 * A parameter type that refuses a malformed literal, and shows the error. Any other string passes. Inside the
 * string, an editor offers the keywords and names that can come next.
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
    // This branch is there so that `Text` can be inferred.
    [Text] extends [never] ?
      Text
    : Parameters<P, Text, Context>[Sneaky<
        Text | keyof P | keyof Context,
        Treatment<P, Text, Context>,
        "pass"
      >]
  : never;
