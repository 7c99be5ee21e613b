// The start of each program that the compiler checks: the types in which claims are written. Each gives "exact",
// "wider" or "fallback" if the law holds, and otherwise an object that shows what the checker said.
import {
  CONTEXT_DECLARATIONS,
  TWIN_DECLARATIONS,
  VAGUE_DECLARATIONS,
} from "../../packages/parsec/test/reference/index.ts";

const VERDICTS = `
// Identity, unlike assignability, fails on any and never.
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
// Identity also minds readonly, and tells a tuple that holds one object type twice from one that holds two equal
// ones. This levels both, for a second try. It recurs by itself, since the compiler takes the fourth level of one mapped
// type to be the same without looking.
type Alike<A, B> =
  Same<A, B> extends true ? true
  : 0 extends 1 & A ? false
  : [A, B] extends [object, object] ? (A extends unknown ? AlikeMembers<Flat<A>, Flat<B>> : never)
  : false;
type AlikeMembers<A, B> = Same<keyof A, keyof B> extends true ? true | { [K in keyof A]-?: Alike<A[K], B[K & keyof B]> }[keyof A] : false;
type Flat<T> = { -readonly [K in keyof T as KeyIn<T, K>]: T[K] };
type KeyIn<T, K> = T extends readonly unknown[] ? Extract<K, \`\${number}\` | "length" | "groups"> : \`\${K & (string | number)}\`;

type Fits<Got, Value, Verdict = "exact"> =
  0 extends 1 & Got ? { got: Got } : [Value] extends [Got] ? Verdict : { got: Got };
type Judge<Got, Value> =
  Same<Got, Value> extends true ? "exact"
  : Fits<Got, Value> extends "exact" ? (Alike<Got, Value> extends true ? "exact" : "wider")
  : { got: Got };

type Accepted<IsExact, Got, Value> = IsExact extends true ? Judge<Got, Value> : Fits<Got, Value, "fallback">;
// After a verdict that is not certain, the checker may report any of the runtime's later problems.
type Refused<IsExact, Got, Message extends string, Later extends string> =
  IsExact extends true ? ([Got] extends [Throw] ? Judge<Got, Throw<Message>> : { got: Got })
  : [Got] extends [Throw] ? (Got extends EachThrow<Message | Later> ? "wider" : { got: Got })
  : "fallback";
type EachThrow<Message extends string> = Message extends unknown ? Throw<Message> : never;
type Compiles<Got> = [Got] extends [Throw] ? false : true;
type IsAssumed<Cause> = [Cause] extends [never] ? false : Cause extends \`\${number}:\${number}: assumed: \${string}\` ? true : false;
type PassesStrict<IsExact, Cause, Got> = Compiles<Got> extends false ? false : IsExact extends true ? true : IsAssumed<Cause>;
type Listed<Got extends { length: number }, Values> =
  number extends Got["length"] ? Fits<Got, Values, "fallback"> : Judge<Got, Values>;
type Covers<Output, Value> = unknown extends Output ? "fallback" : Fits<Output, Value>;
type Passes<Parameter, Text, Wanted> =
  ([Text] extends [Parameter] ? true : false) extends Wanted ? "exact" : { got: Parameter };
type Explains<IsExact, Cause> =
  [Cause] extends [never] ? (IsExact extends true ? "exact" : { got: Cause })
  : [IsExact, Cause] extends [false, \`\${number}:\${number}: \${string}\`] ? "exact"
  : { got: Cause };
// To offer only some of the completions is to know less.
type Offers<IsExact, Got, Wanted> =
  IsExact extends false ? "fallback"
  : [Got] extends [Wanted] ? ([Wanted] extends [Got] ? "exact" : "wider")
  : { got: Got };

// A compiled run may hand any text over. It may pass one whose problem the interpreter is not sure of either.
type Ends<Status, Wanted> =
  true extends Same<Status, "handed over"> | Same<Status, "spent"> ? "fallback" : Same<Status, Wanted> extends true ? "exact" : { got: Status };
type EndsInProblem<Status, IsExact> = Ends<Status, IsExact extends true ? "handed over" : "matched">;
type KnowsAsMuch<Got, Interpreted, Value> =
  Judge<Got, Value> extends "exact" ? "exact"
  : Judge<Interpreted, Value> extends "exact" ? { got: Got }
  : "wider";

type ValueOf<Result> = Result extends { ok: true; value: infer Value } ? Value : never;
type ItemOf<Values> = Values extends Iterable<infer Value> ? Value : never;
type NotNever<Verdict> = [Verdict] extends [never] ? { got: never } : Verdict;
`;

/** What the printed grammars refer to. */
export const DEFINITIONS = [
  `import * as p from "twintype/parsec";`,
  `import type { Fn, Throw } from "twintype/types";`,
  VAGUE_DECLARATIONS,
  TWIN_DECLARATIONS,
  CONTEXT_DECLARATIONS,
].join("\n");

export const PRELUDE = `${DEFINITIONS}\n${VERDICTS}`;
