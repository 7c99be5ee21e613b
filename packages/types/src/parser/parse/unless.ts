import type { Sneaky } from "../../utilities/constraints/sneaky.ts";
import type { Throw } from "../../utilities/errors/throw.ts";

interface Verdicts<Value, Message> {
  pass: Value;
  fail: Throw<Message & string>;
}

/**
 * `unknown` once `Text` is known. Until then nothing fits it but itself, so a generic text must come from a parameter that
 * is checked too. Otherwise no call would ever check it.
 */
export type CheckedByCaller<Text> = [Text] extends [infer _] ? unknown : never;

interface IfGeneric<Value> {
  refuse: CheckedByCaller<Value>;
  pass: unknown;
}

/**
 * A parameter type that is `Value` if `Message` is `never`, and else shows the message. No call would check a generic
 * argument, so that must have this type itself, unless `Generic` is "pass". To add a check of your own to a grammar's, write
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
export type Unless<Value, Message, Generic extends "refuse" | "pass" = "refuse"> =
  Value | Message | Generic extends unknown ?
    // This branch is there so that `Value` can be inferred. With one element, the test would narrow it to `never`.
    [Value, 0] extends [never, 0] ?
      Value & IfGeneric<Value>[Generic]
    : Verdicts<Value, Message>[Sneaky<Message, [Message] extends [never] ? "pass" : "fail", "pass">] &
        IfGeneric<Value>[Generic]
  : never;

/** `Unless` with "pass", which every `token` would pay a little more for. */
export type UnlessKnown<Value, Message> =
  Value | Message extends unknown ?
    [Value, 0] extends [never, 0] ?
      Value
    : Verdicts<Value, Message>[Sneaky<Message, [Message] extends [never] ? "pass" : "fail", "pass">]
  : never;
