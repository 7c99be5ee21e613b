// Builds the automaton's rules from the expressions. Every choice still remembers, and every state starts with anything.
import { CONTEXT, type Rule, statesFrom, type Token } from "../../automaton/automaton.ts";
import { ANYTHING } from "../../automaton/characters.ts";
import type { Expression } from "../../automaton/expression.ts";
import { obstacleIn, type Work } from "../work.ts";
import { KINDS } from "./kinds.ts";
import {
  type Builder,
  type Fragment,
  handOver,
  type Site,
  stateAt,
  step,
  UNDEFINED,
  valueIn,
} from "./site.ts";

function writeOut(expression: Expression, outer: Site): Fragment {
  const site = { ...outer, origin: expression.origin };
  const { work } = site.builder;
  const reason = work.leftRecursive.has(expression) ? "it is left-recursive" : obstacleIn(expression, work);
  if (reason) return { before: () => handOver(site, reason), value: UNDEFINED };
  const build = KINDS[expression.kind] as (expression: Expression, site: Site) => Fragment;
  return build(expression, site);
}

function callOrWriteOut(expression: Expression, site: Site): Fragment {
  const { builder, context, isKept } = site;
  if (!builder.work.called.has(expression)) return writeOut(expression, site);
  const slot = builder.newSlot();
  const rule = builder.ruleFor(expression, isKept);
  return {
    before: step(site, { op: "call", rule, context, into: isKept ? slot : undefined }),
    value: valueIn(slot),
  };
}

export function buildStates(work: Work): void {
  const { automaton } = work;
  const unbuilt: (() => void)[] = [];
  const rules = { kept: new Map<Expression, Rule>(), dropped: new Map<Expression, Rule>() };
  const tokens = new Map<Expression, Token>();
  let lastSlot = CONTEXT;

  /** Its states are built later, since they may call it. */
  function addRule(expression: Expression, isKept: boolean, build: typeof writeOut): Rule {
    const { origin } = expression;
    const site: Site = { builder, origin, labels: [], context: valueIn(CONTEXT), isKept };
    const start = handOver(site, "it is not built yet");
    const isRecursive = build === writeOut && work.recursive.has(expression);
    const rule: Rule = { name: origin.rule, start, states: [], isRecursive };
    automaton.rules.push(rule);
    unbuilt.push(() => {
      lastSlot = CONTEXT;
      const { before, value } = build(expression, site);
      rule.start = before(stateAt(site, { op: "return", value: isKept ? value : undefined }));
      rule.states = statesFrom(rule.start);
    });
    return rule;
  }

  const builder: Builder = {
    work,
    build: callOrWriteOut,
    newSlot: () => ++lastSlot,
    ruleFor(expression, isKept) {
      const made = isKept ? rules.kept : rules.dropped;
      if (!made.has(expression)) made.set(expression, addRule(expression, isKept, writeOut));
      return made.get(expression)!;
    },
    tokenFor(expression) {
      const { source, flags } = expression;
      const pattern = work.patterns.get(expression)!;
      if (!tokens.has(pattern)) {
        const hasGroups = pattern.kind === "groups";
        const rule = addRule(pattern, hasGroups, writeOut);
        tokens.set(pattern, {
          source,
          flags,
          rule,
          hasGroups,
          groupNames: hasGroups ? pattern.names : [],
          mayBeEmpty: work.nullable.has(pattern),
          reads: ANYTHING,
          passes: ANYTHING,
          follow: ANYTHING,
        });
      }
      return tokens.get(pattern)!;
    },
  };

  function toTheEnd(root: Expression, site: Site): Fragment {
    const { before, value } = callOrWriteOut(root, site);
    return { before: (next) => before(stateAt(site, { op: "end", next })), value };
  }
  for (const [name, root] of work.grammar) automaton.entries.set(name, addRule(root, true, toTheEnd));
  for (const build of unbuilt) build();
  automaton.tokens.push(...tokens.values());
}
