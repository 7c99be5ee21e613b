// Descent's inner loop: one closure for each op, made when it is first needed.
import type { Descent } from "./descent.ts";
import { classAt } from "../program/characters.ts";
import { branchesAt, GO_ON, keepsEmptyRound, nodeOf, STOP, turnsAt, type Op } from "../program/op.ts";
import { matchPattern } from "../program/pattern.ts";

/**
 * Gives the end of an op's first match, and leaves its value in `descent.value`. If there is none, it gives
 * `~position` of the failure, which is negative. `room` is how many more rules may nest.
 */
export type Matcher = (descent: Descent, at: number, room: number) => number;

/** The part of a kind's behaviour that descent uses. */
export interface DescentBehaviour {
  /** Makes what finds the first match. */
  matcher(op: Op, kept: boolean, matcherOf: (op: Op, kept: boolean) => Matcher): Matcher;
}

const nothing: Matcher = (_, at) => ~at;

function exact({ text }: Op): Matcher {
  const { length } = text;
  const code = text.charCodeAt(0);
  return (descent, at) => {
    if (length === 1 ? descent.text.charCodeAt(at) !== code : !descent.text.startsWith(text, at)) return ~at;
    descent.value = text;
    return at + length;
  };
}

function token({ pattern }: Op, kept: boolean): Matcher {
  return (descent, at) => {
    const end = matchPattern(pattern!, descent.text, at);
    if (end < 0) return ~at;
    if (kept) descent.value = descent.text.slice(at, end);
    return end;
  };
}

function sequence({ parts, pick }: Op, kept: boolean): Matcher {
  const isTuple = kept && pick < 0;
  const matchers = parts.map((part, index) => matcherOf(part, isTuple || (kept && index === pick)));
  const [first, second] = matchers as [Matcher, Matcher];
  // Most sequences are pairs, such as a token and the space after it.
  if (matchers.length === 2)
    return (descent, at, room) => {
      if ((at = first(descent, at, room)) < 0) return at;
      const { value } = descent;
      at = second(descent, at, room);
      if (pick === 0) descent.value = value;
      else if (isTuple) descent.value = [value, descent.value];
      return at;
    };
  return (descent, at, room) => {
    // A copy is packed and of the right length. `Array(n)` would change its kind of elements as it filled.
    let result: unknown = isTuple ? matchers.slice() : undefined;
    for (let index = 0; index < matchers.length; index++) {
      if ((at = matchers[index]!(descent, at, room)) < 0) break;
      if (isTuple) (result as unknown[])[index] = descent.value;
      else if (index === pick) result = descent.value;
    }
    descent.value = result;
    return at;
  };
}

function mapped(op: Op, kept: boolean): Matcher {
  const inner = matcherOf(op.parts[0]!, kept);
  const { fn } = nodeOf<"map">(op);
  if (!kept) return inner;
  return (descent, at, room) => {
    if ((at = inner(descent, at, room)) >= 0) descent.value = fn(descent.value);
    return at;
  };
}

function choice(op: Op, kept: boolean): Matcher {
  const table: Matcher[] = [];
  const orElse = (rest: Matcher, branch: Op): Matcher => {
    const first = matcherOf(branch, kept);
    // Nothing is left untried by the last branch, and its failure is the caller's to deal with.
    if (rest === nothing) return first;
    return (descent, at, room) => {
      const { untried } = descent;
      let end = first(descent, at, room);
      if (end < 0) end = descent.retry(branch, at, end, at, untried, room);
      if (end < 0) return rest(descent, at, room);
      descent.untried++;
      return end;
    };
  };
  return (descent, at, room) => {
    const next = classAt(descent.text, at);
    return (table[next] ??= branchesAt(op, next).reduceRight(orElse, nothing))(descent, at, room);
  };
}

function loop(op: Op, kept: boolean): Matcher {
  const rounds = op.parts.map((part) => matcherOf(part, kept));
  return (descent, at, room) => {
    const items: unknown[] = [];
    for (let count = 0, turns; (turns = turnsAt(op, count, classAt(descent.text, at))) !== STOP; count++) {
      if (!turns) return ~at;
      const { untried } = descent;
      const round = count ? 1 : 0;
      let end = rounds[round]!(descent, at, room);
      if (end <= at) {
        const leastEnd = keepsEmptyRound(op, count) ? at : at + 1;
        const failure = end < 0 ? end : ~at;
        if (end === leastEnd) descent.spend(1);
        else if (turns === GO_ON) return failure;
        else if ((end = descent.retry(op.parts[round]!, at, failure, leastEnd, untried, room)) < 0) break;
      }
      if (turns !== GO_ON) descent.untried++;
      if (kept) items.push(descent.value);
      at = end;
    }
    descent.value = items;
    return at;
  };
}

function build(op: Op, kept: boolean): Matcher {
  switch (op.kind) {
    case "string":
      return exact(op);
    case "token":
      return token(op, kept);
    case "concat":
      return sequence(op, kept);
    case "map":
      return mapped(op, kept);
    case "or":
      return choice(op, kept);
    case "multiple":
      return loop(op, kept);
  }
  if (op.behaviour) return (op.behaviour as DescentBehaviour).matcher(op, kept, matcherOf);
  if (op.parts[0]) return matcherOf(op.parts[0], kept);
  return (descent, at, room) => matcherOf(descent.job.program.inside(op), kept)(descent, at, room);
}

/** Counts the depth. Its body is made late, which also ends the cycle. */
function rule(op: Op, kept: boolean): Matcher {
  let body: Matcher | undefined;
  return (descent, at, room) => {
    if (room < 1 || op.head) return descent.search(op, at, at, room);
    const { ruleStart } = descent;
    descent.ruleStart = at;
    at = (body ??= build(op, kept))(descent, at, at > ruleStart ? room - 1 : room);
    descent.ruleStart = ruleStart;
    return at;
  };
}

/** Without `kept`, the value is of no use and need not be built. */
export function matcherOf(op: Op, kept: boolean): Matcher {
  return (op.matchers[kept ? 1 : 0] ??= (op.recursive ? rule : build)(op, kept)) as Matcher;
}
