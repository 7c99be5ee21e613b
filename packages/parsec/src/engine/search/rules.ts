import { refuse } from "../job.ts";
import type { Growth } from "./left-recursion.ts";
import type { Call } from "./results.ts";
import type { Scope } from "./scope.ts";
import type { Search } from "./search.ts";

/** Real grammars start a few dozen rules at one position. This many means left recursion that the analysis can't see. */
const MOST_RULES_AT_ONE_POSITION = 4096;

/** Opens the region in which the body of a shared op runs, and counts its nesting. */
export function openRule(search: Search, { op, at, scope: parent }: Call, growth: Growth | undefined): Scope {
  const { job } = search;
  const scope = search.openRegion(parent, at);
  scope.growth = growth;
  if (!op.recursive) return scope;

  if (at === scope.ruleStart) {
    scope.rulesAtStart++;
    if (scope.rulesAtStart > MOST_RULES_AT_ONE_POSITION)
      refuse(job, at, "a rule that consumes text", "hidden left recursion");
    return scope;
  }
  scope.ruleStart = at;
  scope.rulesAtStart = 0;
  scope.ruleDepth++;
  return scope;
}
