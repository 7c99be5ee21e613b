import type { Audience, Automaton } from "../automaton/automaton.ts";
import type { Expression, Grammar } from "../automaton/expression.ts";

/** What the passes share. Each field is filled by one pass, and read by those after it. */
export interface Work {
  readonly grammar: Grammar;
  readonly audience: Audience;
  /** Every expression that the audience can reach, those of regexes too. */
  readonly expressions: Set<Expression>;
  /** For each token, its regex as an expression. Tokens with one source and flags share it. */
  readonly patterns: Map<Expression, Expression>;
  /** The expressions that may match the empty text. */
  readonly nullable: Set<Expression>;
  /** At least one expression of every cycle, and of every cycle that consumes nothing. */
  readonly recursive: Set<Expression>;
  readonly leftRecursive: Set<Expression>;
  /** The expressions that are called, and not written out where they are used. */
  readonly called: Set<Expression>;
  readonly automaton: Automaton;
}

export function createWork(grammar: Grammar, audience: Audience): Work {
  return {
    grammar,
    audience,
    expressions: new Set(),
    patterns: new Map(),
    nullable: new Set(),
    recursive: new Set(),
    leftRecursive: new Set(),
    called: new Set(),
    automaton: { entries: new Map(), rules: [], tokens: [] },
  };
}

/** Why the audience cannot run an expression, if it cannot. */
export function obstacleIn(expression: Expression, { audience }: Work): string | undefined {
  if (expression.kind === "opaque") return expression.reason;
  return audience === "checker" ? expression.origin.hidden : undefined;
}

/** The expressions that matching this one may need. */
export function childrenOf(expression: Expression, work: Work): Expression[] {
  if (obstacleIn(expression, work)) return [];
  const pattern = work.patterns.get(expression);
  return pattern ? [pattern] : expression.parts;
}

/** Calls `improve` until it says that nothing has changed. */
export function untilStable(improve: () => boolean): void {
  while (improve());
}
