// The type checker of formulas, in actions. The context is the scope. Each part of a formula gives a `Typed`: the kind and
// a sample of its value (see samples.ts), or else its first problem, in the order in which running it would meet them.
//
// An action first asks a small question with no place in it, whose answer the compiler has cached. It looks for the
// problem only if there is one.
import type { Grammar } from "@twintype/types";
import {
  action,
  at,
  both,
  each,
  either,
  equals,
  flat,
  has,
  join,
  kindOf,
  lessThan,
  match,
  negate,
  type Position,
  rule,
  toNumber,
  when,
} from "../../index.ts";
import * as rules from "./rules.ts";
import { CONSTANTS, FUNCTIONS, KINDS, NEEDS, NUMBER, PREFIX_NEEDS, TRUTH } from "./rules.ts";
import { calling, eitherOf, readData, readFunction, sure } from "./samples.ts";
import { syntax } from "./syntax.ts";

/** The kind "any" is for a value of one of several kinds. Only running the formula can check it. */
export type Typed =
  { kind: keyof typeof KINDS | "any"; sample: unknown } | { kind: "problem"; start: Position; words: string };

/** What an operator gives, by the name that its need has for it. */
const RESULTS = {
  number: { kind: "number", sample: 0 as number },
  string: { kind: "string", sample: "" as string },
  boolean: { kind: "boolean", sample: false as boolean },
  any: { kind: "any", sample: undefined as unknown as number | string },
} as const;

/** The kinds that may stand beside another. */
const MIXING = { any: true, null: true } as const;
const LOGICAL = { "&&": true, "||": true } as const;

/** A function, so that only a program that checks formulas at run time makes these actions, or bundles them. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its type is the grammar
function createActions() {
  const problem = action((word, parts) => ({
    kind: "problem",
    start: at(word, "start"),
    words: join(parts),
  }));

  /** The problem of an operand: its own, or that it is not what is needed. */
  const unmet = action((word, need, operand) =>
    match(at(operand, "kind"), { problem: () => operand }, () =>
      match(has(need, at(operand, "kind")), {
        false: () =>
          problem([word, rules.needs(at(word, "value"), at(need, "words"), at(KINDS, at(operand, "kind")))]),
      }),
    ),
  );

  // Operators

  const unary = action((word, operand) =>
    when(
      at(RESULTS, at(PREFIX_NEEDS, at(word, "value"), at(operand, "kind"))),
      (result) => result,
      () => unmet([word, at(PREFIX_NEEDS, at(word, "value")), operand]),
    ),
  );

  /** The result of a binary operator on two kinds, if it takes them. */
  const resultFor = action((operator, left, right) =>
    match(
      both(
        has(at(NEEDS, operator), right),
        either(equals(left, right), either(has(MIXING, left), has(MIXING, right))),
      ),
      {
        true: () =>
          at(
            RESULTS,
            at(
              NEEDS,
              operator,
              match(left, { any: () => right }, () => left),
            ),
          ),
      },
    ),
  );

  const binaryProblem = action((left, word, right) =>
    match(
      // `&&` and `||` check their left operand before they run the right one. The others run both first.
      both(
        equals(at(right, "kind"), "problem"),
        negate(either(equals(at(left, "kind"), "problem"), has(LOGICAL, at(word, "value")))),
      ),
      { true: () => right },
      () =>
        at(
          flat([
            unmet([word, at(NEEDS, at(word, "value")), left]),
            unmet([word, at(NEEDS, at(word, "value")), right]),
            problem([
              word,
              rules.mixes(at(word, "value"), at(KINDS, at(left, "kind")), at(KINDS, at(right, "kind"))),
            ]),
          ]),
          0,
        ),
    ),
  );

  const binary = action((left, word, right) =>
    when(
      resultFor([at(word, "value"), at(left, "kind"), at(right, "kind")]),
      (result) => result,
      () => binaryProblem([left, word, right]),
    ),
  );

  /** What is one or the other. */
  const joined = action((one, other) =>
    match(at(one, "kind"), { problem: () => one }, () =>
      match(at(other, "kind"), { problem: () => other }, () => ({
        kind: match(equals(at(one, "kind"), at(other, "kind")), { true: () => at(one, "kind") }, () => "any"),
        sample: eitherOf([at(one, "sample"), at(other, "sample")]),
      })),
    ),
  );

  const conditional = action((test, word, branches) =>
    match(has(TRUTH, at(test, "kind")), { true: () => joined(branches) }, () => unmet([word, TRUTH, test])),
  );

  // Names

  /** The `Typed` of a sample, unless it is missing or a function. */
  const typed = action((sample) =>
    match(sure(kindOf(sample)), { undefined: () => undefined, function: () => undefined }, () => ({
      kind: sure(kindOf(sample)),
      sample,
    })),
  );

  const variable = action((scope, word, text) =>
    when(
      typed([readData([scope, text, at(CONSTANTS, text)])]),
      (found) => found,
      () =>
        problem([
          word,
          when(
            readData([scope, text, undefined]),
            () => rules.notCalled(text),
            () => rules.unknownName(text),
          ),
        ]),
    ),
  );

  const member = action((object, word) =>
    when(
      typed([readData([at(object, "sample"), at(word, "value"), undefined])]),
      (found) => found,
      () =>
        match(at(object, "kind"), { problem: () => object }, () =>
          match(sure(kindOf(at(object, "sample"))), { undefined: () => RESULTS.any }, () =>
            problem([word, rules.unknownField(at(word, "value"))]),
          ),
        ),
    ),
  );

  // Calls

  const wanted = action((arity, count) =>
    match(lessThan(rules.MOST_ARGUMENTS, count), { true: () => rules.AT_MOST }, () => at(arity, "words")),
  );

  const callBuiltIn = action((word, arity, args) =>
    match(
      either(
        lessThan(at(args, "length"), at(arity, "least")),
        lessThan(at(arity, "most"), at(args, "length")),
      ),
      {
        true: () =>
          problem([
            word,
            rules.needs(at(word, "value"), wanted([arity, at(args, "length")]), at(args, "length")),
          ]),
      },
      () =>
        when(
          each(args, (argument) => argument).find((argument) => negate(has(NUMBER, at(argument, "kind")))),
          (argument) => unmet([word, NUMBER, argument]),
          () => RESULTS.number,
        ),
    ),
  );

  /** At run time a function's result has no sample. */
  const resultKind = action((sample) =>
    match(sure(kindOf(sample)), { undefined: () => "any" }, () => sure(kindOf(sample))),
  );

  const callGiven = action((word, call, count) =>
    match(
      at(call, "accepts"),
      { true: () => ({ kind: resultKind([at(call, "result")]), sample: at(call, "result") }) },
      () =>
        problem([
          word,
          match(
            lessThan(count, at(call, "least")),
            { true: () => rules.lacksArguments(at(word, "value"), at(call, "least"), count) },
            () => ["'", at(word, "value"), "' does not take arguments of these types"],
          ),
        ]),
    ),
  );

  const call = action((word, callee, args) =>
    when(
      each(args, (argument) => argument).find((argument) => equals(at(argument, "kind"), "problem")),
      (first) => first,
      () =>
        when(
          callee,
          (callee) =>
            callGiven([
              word,
              calling([callee, each(args, (argument) => at(argument, "sample"))]),
              at(args, "length"),
            ]),
          () =>
            when(
              at(FUNCTIONS, at(word, "value")),
              (arity) => callBuiltIn([word, arity, args]),
              () => problem([word, rules.unknownFunction(at(word, "value"))]),
            ),
        ),
    ),
  );

  return syntax({
    number: action((digits) => ({ kind: "number", sample: toNumber(digits) })),
    string: action((text) => ({ kind: "string", sample: text })),
    name: action((scope, word, args) =>
      when(
        args,
        (args) =>
          call([word, readFunction([scope, at(word, "value"), has(FUNCTIONS, at(word, "value"))]), args]),
        () =>
          match(at(word, "value"), { true: () => RESULTS.boolean, false: () => RESULTS.boolean }, () =>
            variable([scope, word, at(word, "value")]),
          ),
      ),
    ),
    member,
    plus: unary,
    unary,
    binary,
    conditional,
  });
}

export interface TypingGrammar extends Grammar<ReturnType<typeof createActions>, Typed> {}

export const createTyping = (): TypingGrammar => rule("formula", createActions()) as never;
