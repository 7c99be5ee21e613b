// The analysis: from a grammar to its automaton, in passes.
import type { Audience, Automaton } from "../automaton/automaton.ts";
import type { Grammar } from "../automaton/expression.ts";
import { buildStates } from "./build-states/index.ts";
import { chooseRules } from "./choose-rules.ts";
import { findNullable } from "./find-nullable.ts";
import { findRecursion } from "./find-recursion.ts";
import { findRuns } from "./find-runs.ts";
import { inlineValues } from "./inline-values.ts";
import { planTrials } from "./plan-trials/index.ts";
import { predict } from "./predict.ts";
import { readPatterns } from "./read-patterns/index.ts";
import { createWork, type Work } from "./work.ts";

/** They run in this order. */
const PASSES: Record<string, (work: Work) => void> = {
  readPatterns,
  findNullable,
  findRecursion,
  chooseRules,
  buildStates,
  predict,
  findRuns,
  planTrials,
  inlineValues,
};

export function analyse(grammar: Grammar, audience: Audience): Automaton {
  const work = createWork(grammar, audience);
  for (const pass of Object.values(PASSES)) pass(work);
  return work.automaton;
}
