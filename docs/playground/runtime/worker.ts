// The only place where the user's code runs.
import inspect from "object-inspect";
import { complete, type Completion, lazy, type Parser, safeParse } from "twintype/parsec";
import type { Node } from "../../../packages/parsec/src/grammar/node.ts";
import type { Draft } from "../draft.ts";
import type { Outcome } from "../outcome.ts";
import { serve } from "../timed-worker.ts";
import { excerptAt } from "./excerpt.ts";
import { describeFailure, load } from "./load.ts";
import { listRules, type Rule } from "./rules.ts";

export interface Run extends Outcome {
  rules?: Rule[];
}

export type Question = Draft & ({ about: "value" } | { about: "completions"; offset: number });

export interface Answers {
  value: Run;
  completions: Completion[];
}

function parseText(parser: Parser<unknown>, text: string, context: unknown): Outcome {
  const result = safeParse(parser, text, { context });
  if (result.ok)
    return { shown: inspect(result.value, { depth: 200, quoteStyle: "double" }), isError: false };
  const { message, offset } = result.error;
  return {
    shown: message,
    excerpt: excerptAt(text, offset),
    isError: true,
    inText: [{ from: offset, to: offset + 1, message }],
  };
}

function run({ grammar, text }: Draft): Run {
  try {
    const { parser, context, constants } = load(grammar);
    const outcome = parseText(parser as Parser<unknown>, text, context);
    const root = typeof parser === "function" ? lazy(parser) : parser;
    return { ...outcome, rules: listRules(root as Node, constants) };
  } catch (error) {
    return { shown: describeFailure(error), isError: true };
  }
}

function completeAt({ grammar, text }: Draft, at: number): Completion[] {
  const { parser, context } = load(grammar);
  return complete(parser as Parser<unknown>, text, { context, at });
}

serve((question: Question): Answers[keyof Answers] =>
  question.about === "value" ? run(question) : completeAt(question, question.offset),
);
