// The only place where the user's code runs.
import inspect from "object-inspect";
import { codeFrame, lazy, type Parser, safeParse } from "twintype/parsec";
import type { Node } from "../../../packages/parsec/src/grammar/node.ts";
import type { Outcome } from "../outcome.ts";
import type { Draft } from "../presets/index.ts";
import { serve } from "../timed-worker.ts";
import { load } from "./load.ts";
import { listRules, type Rule } from "./rules.ts";

export interface Run extends Outcome {
  rules?: Rule[];
}

function parseText(parser: Parser<unknown>, text: string): Outcome {
  const result = safeParse(parser, text);
  if (result.ok)
    return { shown: inspect(result.value, { depth: 200, quoteStyle: "double" }), isError: false };
  const { message, offset } = result.error;
  return {
    shown: `${message}\n\n${codeFrame(result.error)}`,
    isError: true,
    inText: [{ from: offset, to: offset + 1, message }],
  };
}

serve(({ grammar, text }: Draft): Run => {
  const { parser, constants } = load(grammar);
  const outcome = parseText(parser as Parser<unknown>, text);
  const root = typeof parser === "function" ? lazy(parser) : parser;
  return { ...outcome, rules: listRules(root as Node, constants) };
});
