// Lists the expressions, and turns each token's regex into more of them, so that later passes treat both alike.
import type { Expression } from "../../automaton/expression.ts";
import { childrenOf, obstacleIn, type Work } from "../work.ts";
import { expressionOfRegex } from "./regex.ts";

export function readPatterns(work: Work): void {
  const bySource = new Map<string, Expression>();
  for (const root of work.grammar.values()) work.expressions.add(root);
  for (const expression of work.expressions) {
    if ("source" in expression && !obstacleIn(expression, work)) {
      const { source, flags, origin } = expression;
      const wantsGroups = expression.kind === "regex" && work.audience === "checker";
      const key = `${wantsGroups} ${flags}/${source}`;
      if (!bySource.has(key)) bySource.set(key, expressionOfRegex(source, flags, origin, wantsGroups));
      work.patterns.set(expression, bySource.get(key)!);
    }
    for (const child of childrenOf(expression, work)) work.expressions.add(child);
  }
}
