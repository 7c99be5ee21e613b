// Descent's inner loop: a closure for each op, made when it is first needed. The kinds are those of search/expand.ts.
import { classAt } from "../program/characters.ts";
import { nodeOf, type Op } from "../program/op.ts";
import { matchPattern, NO_MATCH } from "../program/pattern.ts";
import { branchesAt, GO_ON, keepsEmptyRound, NO_TURN, roundOf, STOP, turnsAt } from "../program/predict.ts";
import type { Descent } from "./descent.ts";

/**
 * Finds an op's first match at `at`. It gives the end, and leaves the value in `descent.value`. If there is none, it
 * gives `NO_MATCH`, and leaves the position of the failure in `descent.failedAt`.
 */
export type Matcher = (descent: Descent, at: number) => number;

/** The part of a kind's behaviour that descent uses. */
export interface DescentBehaviour {
  matcher(op: Op, needsValue: boolean, matcherOf: (op: Op, needsValue: boolean) => Matcher): Matcher;
}

/** A loop leaves a shortcut for the search if it has read this many characters. */
const SHORTEST_SHORTCUT = 500;

const nothing: Matcher = (descent, at) => descent.fail(at);

function exact({ text }: Op): Matcher {
  const { length } = text;
  const code = text.charCodeAt(0);
  return (descent, at) => {
    const isThere = length === 1 ? descent.text.charCodeAt(at) === code : descent.text.startsWith(text, at);
    if (!isThere) return descent.fail(at);
    descent.value = text;
    return at + length;
  };
}

function token(op: Op, needsValue: boolean): Matcher {
  const pattern = op.pattern!;
  return (descent, at) => {
    const end = matchPattern(pattern, descent.text, at);
    if (end === NO_MATCH) return descent.fail(at);
    if (needsValue) descent.value = descent.text.slice(at, end);
    return end;
  };
}

function sequence({ parts, pick, build }: Op, needsValue: boolean): Matcher {
  const isTuple = needsValue && pick === undefined;
  const matchers = parts.map((part, index) => matcherOf(part, isTuple || (needsValue && index === pick)));
  const [first, second] = matchers as [Matcher, Matcher];
  // Most sequences are pairs, such as a token and the space after it.
  if (matchers.length === 2)
    return (descent, at) => {
      const middle = first(descent, at);
      if (middle === NO_MATCH) return NO_MATCH;
      const { value } = descent;
      const end = second(descent, middle);
      if (end === NO_MATCH) return NO_MATCH;
      if (pick === 0) descent.value = value;
      else if (isTuple) descent.value = build ? build([value, descent.value]) : [value, descent.value];
      else if (pick !== 1) descent.value = undefined;
      return end;
    };
  return (descent, start) => {
    // A copy is packed and of the right length. `Array(n)` would change its kind of elements as it filled.
    const tuple: unknown[] | undefined = isTuple ? matchers.slice() : undefined;
    let picked: unknown;
    let at = start;
    for (let index = 0; index < matchers.length; index++) {
      at = matchers[index]!(descent, at);
      if (at === NO_MATCH) return NO_MATCH;
      if (tuple) tuple[index] = descent.value;
      else if (index === pick) picked = descent.value;
    }
    descent.value = tuple && build ? build(tuple) : (tuple ?? picked);
    return at;
  };
}

function mapped(op: Op, needsValue: boolean): Matcher {
  const inner = matcherOf(op.parts[0]!, needsValue);
  const { fn } = nodeOf<"map">(op);
  if (!needsValue) return inner;
  return (descent, at) => {
    const end = inner(descent, at);
    if (end !== NO_MATCH) descent.value = fn(descent.value);
    return end;
  };
}

/** Tries `branches` in order. */
function firstOf(branches: readonly Op[], needsValue: boolean): Matcher {
  const matchers = branches.map((branch) => matcherOf(branch, needsValue));
  // The last branch leaves nothing untried, and its failure is the caller's to back out of.
  const last = matchers.pop() ?? nothing;
  if (matchers.length === 0) return last;
  return (descent, at) => {
    const { untried, problems } = descent;
    for (let index = 0; index < matchers.length; index++) {
      let end = matchers[index]!(descent, at);
      if (end === NO_MATCH) end = descent.backOut(branches[index]!, at, at, untried, problems);
      if (end === NO_MATCH) continue;
      descent.untried++;
      return end;
    }
    return last(descent, at);
  };
}

function choice(op: Op, needsValue: boolean): Matcher {
  const byClass: (Matcher | undefined)[] = [];
  return (descent, at) => {
    const next = classAt(descent.text, at);
    byClass[next] ??= firstOf(branchesAt(op, next), needsValue);
    return byClass[next](descent, at);
  };
}

function loop(op: Op, needsValue: boolean): Matcher {
  const firstRound = matcherOf(op.parts[0]!, needsValue);
  const laterRound = matcherOf(op.parts[1]!, needsValue);
  return (descent, start) => {
    let items: unknown[] | undefined;
    const untriedAtStart = descent.untried;
    // The rounds that had only one way to match, short of the last such, for a `Shortcut`.
    let sureCount = 0;
    let sureEnd = start;
    let sureFurthest = 0;

    let at = start;
    let outcome = NO_MATCH;
    for (let count = 0; ; count++) {
      const turns = turnsAt(op, count, classAt(descent.text, at));
      if (turns === STOP || turns === NO_TURN) {
        outcome = turns === STOP ? at : descent.fail(at);
        break;
      }
      const { untried, problems, furthest } = descent;
      let end = (count === 0 ? firstRound : laterRound)(descent, at);
      if (end <= at) {
        const leastEnd = keepsEmptyRound(op, count) ? at : at + 1;
        if (end === leastEnd) descent.spend(1);
        else {
          if (end === at) descent.fail(at);
          if (turns === GO_ON) break;
          end = descent.backOut(roundOf(op, count), at, leastEnd, untried, problems);
          if (end === NO_MATCH) {
            outcome = at;
            break;
          }
        }
      }
      if (untried === untriedAtStart) {
        sureCount = count;
        sureEnd = at;
        sureFurthest = furthest;
      }
      if (turns !== GO_ON) descent.untried++;
      // An array that has grown by `push` has room for 16 more items, and many lists have only one.
      if (items) items.push(descent.value);
      else if (needsValue) items = [descent.value];
      at = end;
    }
    if (sureEnd - start >= SHORTEST_SHORTCUT) {
      const { job, context } = descent;
      job.shortcuts ??= new Map();
      job.shortcuts.set(start, {
        op,
        context,
        count: sureCount,
        end: sureEnd,
        furthest: Math.max(sureEnd, sureFurthest),
      });
    }
    if (needsValue) descent.value = items ?? [];
    return outcome;
  };
}

function createMatcher(op: Op, needsValue: boolean): Matcher {
  switch (op.kind) {
    case "string":
      return exact(op);
    case "token":
      return token(op, needsValue);
    case "concat":
      return sequence(op, needsValue);
    case "map":
      return mapped(op, needsValue);
    case "or":
      return choice(op, needsValue);
    case "multiple":
      return loop(op, needsValue);
  }
  if (op.behaviour) return (op.behaviour as DescentBehaviour).matcher(op, needsValue, matcherOf);
  if (op.parts[0]) return matcherOf(op.parts[0], needsValue);
  // A `lazy` past the horizon.
  return (descent, at) => matcherOf(descent.job.program.inside(op), needsValue)(descent, at);
}

/** A recursive op, which counts towards the depth. Its body is made on the first call, since it contains the op. */
function rule(op: Op, needsValue: boolean): Matcher {
  if (op.leftRecursive) return (descent, at) => descent.handOver(op, at, at);
  let body: Matcher | undefined;
  return (descent, at) => {
    const { room, ruleStart } = descent;
    if (room < 1) return descent.handOver(op, at, at);
    body ??= createMatcher(op, needsValue);
    if (at > ruleStart) descent.room = room - 1;
    descent.ruleStart = at;
    const end = body(descent, at);
    descent.room = room;
    descent.ruleStart = ruleStart;
    return end;
  };
}

/** Without `needsValue`, the matcher may leave anything in `descent.value`. */
export function matcherOf(op: Op, needsValue: boolean): Matcher {
  const slot = needsValue ? "valueMatcher" : "bareMatcher";
  op[slot] ??= op.recursive ? rule(op, needsValue) : createMatcher(op, needsValue);
  return op[slot] as Matcher;
}
