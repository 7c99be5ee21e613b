// What descent does by calling a function, and not by a step of its own.
import { classAt } from "../program/characters.ts";
import type { Op } from "../program/op.ts";
import { NO_MATCH } from "../program/pattern.ts";
import { mayEndAt } from "../program/predict.ts";
import { chainOf } from "./compile.ts";
import type { Descent } from "./descent.ts";
import { runChain } from "./machine.ts";

/**
 * Finds an op's first match at `at`. It gives the end, and leaves the value in `descent.value`. If there is none, it
 * gives `NO_MATCH`, and leaves the position of the failure in `descent.failedAt`.
 */
export type Matcher = (descent: Descent, at: number) => number;

/** The part of a kind's behaviour that descent uses. */
export interface DescentBehaviour {
  matcher(op: Op, needsValue: boolean, matcherOf: (op: Op, needsValue: boolean) => Matcher): Matcher;
}

/** Without `needsValue`, the matcher may leave anything in `descent.value`. */
function matcherOf(op: Op, needsValue: boolean): Matcher {
  const chain = chainOf(op, needsValue);
  return (descent, at) => runChain(descent, chain, at);
}

/** For a kind that is not built in. An op that has no behaviour either is a `lazy` that has yet to be linked. */
export function behaviourMatcher(op: Op, needsValue: boolean): Matcher {
  if (op.behaviour) return (op.behaviour as DescentBehaviour).matcher(op, needsValue, matcherOf);
  return (descent, at) => runChain(descent, chainOf(descent.job.program.inside(op), needsValue), at);
}

export function handOver(op: Op): Matcher {
  return (descent, at) => descent.handOver(op, at, at);
}

/**
 * In a survey: whether a later branch of `choice` may lead anywhere that the one which has matched from `at` to `end`
 * does not. Values are not needed, so matches that end together are alike.
 */
function mayDiffer(descent: Descent, choice: Op, branch: Op, at: number, end: number): boolean {
  const { untried, problems } = descent;
  const otherEnd = runChain(descent, chainOf(branch, false), at);
  const reached = otherEnd === NO_MATCH ? descent.failedAt : otherEnd;
  descent.problems = problems;
  descent.reach(reached);
  descent.spend(1 + reached - at);
  if (descent.untried !== untried) return true;
  return otherEnd !== NO_MATCH && otherEnd !== end && mayEndAt(choice, classAt(descent.text, otherEnd));
}

/** For the branches of an `or` that the next character can't decide between, if there are any. */
export function firstOf(choice: Op, branches: readonly Op[], needsValue: boolean): Matcher {
  const chains = branches.map((branch) => chainOf(branch, needsValue));
  // The last branch leaves nothing untried, and its failure is the caller's to back out of.
  const last = chains.pop();
  return (descent, at) => {
    const { untried, problems } = descent;
    for (let index = 0; index < chains.length; index++) {
      let end = runChain(descent, chains[index]!, at);
      if (end === NO_MATCH) end = descent.backOut(branches[index]!, at, at, untried, problems);
      if (end === NO_MATCH) continue;
      const leavesChoice =
        !descent.isSurvey ||
        needsValue ||
        branches.slice(index + 1).some((branch) => mayDiffer(descent, choice, branch, at, end));
      if (leavesChoice) descent.untried++;
      return end;
    }
    return last ? runChain(descent, last, at) : descent.fail(at);
  };
}

/** For a sequence that can't join a chain, as when its values don't fit on the machine's stack. */
export function partByPart({ parts, pick, build }: Op, needsValue: boolean): Matcher {
  const chains = parts.map((part) => chainOf(part, needsValue));
  return (descent, start) => {
    // A copy is packed and of the right length. `Array(n)` would change its kind of elements as it filled.
    const tuple: unknown[] = chains.slice();
    let at = start;
    for (let index = 0; index < chains.length; index++) {
      at = runChain(descent, chains[index]!, at);
      if (at === NO_MATCH) return NO_MATCH;
      tuple[index] = descent.value;
    }
    if (pick !== undefined) descent.value = tuple[pick];
    else if (needsValue) descent.value = build ? build(tuple) : tuple;
    return at;
  };
}
