// Makes the steps for ops. Each function is given the step that comes next, so chains are made from the end.
import { nodeOf, type Op } from "../program/op.ts";
import { branchesAt, STOP, turnsAt } from "../program/predict.ts";
import { behaviourMatcher, firstOf, handOver, partByPart, type Matcher } from "./matchers.ts";
import { createStep, STACK_SIZE, type Step } from "./steps.ts";

/** A chain this long takes in no more sequences, and calls them. Shared parts could make it exponential. */
const LONGEST_CHAIN = 64;

/** Where an op stands in a chain. */
interface Place {
  /** Its value is to be pushed. */
  readonly keeps: boolean;
  /** How many values the stack has room for. */
  readonly room: number;
  readonly next: Step | undefined;
}

function placeAlone(keeps: boolean): Place {
  return { keeps, room: STACK_SIZE, next: undefined };
}

/** Whether an op only stands for its part, as a `label` or a `lazy` does. */
function isWrapper({ kind, parts, behaviour }: Op): boolean {
  return parts.length === 1 && !behaviour && kind !== "concat" && kind !== "map";
}

function call(matcher: Matcher, op: Op, { keeps, next }: Place): Step {
  const step = createStep("call", op, keeps, next);
  step.matcher = matcher;
  return step;
}

function sequence(op: Op, place: Place): Step {
  const { parts, pick } = op;
  const { keeps, room } = place;
  let { next } = place;
  const givesTuple = keeps && pick === undefined;
  // This is the empty branch of an `optional`.
  if (parts.length === 0 && pick !== undefined) return createStep("tuple", op, keeps, next, () => undefined);
  const fits = parts.length > 1 && (givesTuple ? parts.length <= room : (pick ?? 0) < parts.length);
  if (!fits || (next && next.length > LONGEST_CHAIN)) return call(partByPart(op, keeps), op, place);

  if (givesTuple) next = createStep("tuple", op, keeps, next, op.build);
  for (let index = parts.length - 1; index >= 0; index--) {
    const partRoom = givesTuple ? room - index : room;
    next = compile(parts[index]!, { keeps: givesTuple || (keeps && index === pick), room: partRoom, next });
  }
  return next!;
}

/** The steps for an op that is not an `or`, leaving aside that it may be recursive. */
function compileItself(op: Op, place: Place): Step {
  const { keeps, next } = place;
  const part = op.parts[0]!;
  switch (op.kind) {
    case "string":
    case "token":
      return createStep(op.text.length === 1 ? "character" : op.kind, op, keeps, next);
    case "concat":
      return sequence(op, place);
    case "map":
      return compile(
        part,
        keeps ? { ...place, next: createStep("map", op, keeps, next, nodeOf<"map">(op).fn) } : place,
      );
    case "multiple": {
      const step = createStep("loop", op, keeps, next);
      step.inner = chainOf(part, keeps);
      step.laterInner = chainOf(op.parts[1]!, keeps);
      return step;
    }
  }
  return isWrapper(op) ? compile(part, place) : call(behaviourMatcher(op, keeps), op, place);
}

/** The innermost op that trying `op` comes to before a class of character, with no choice on the way and no rule. */
function resolve(op: Op, characterClass: number): Op {
  const inside =
    op.kind === "or" ? branchesAt(op, characterClass)
    : isWrapper(op) ? op.parts
    : [];
  const only = inside.length === 1 ? inside[0]! : undefined;
  return only && !only.recursive ? resolve(only, characterClass) : op;
}

/** A step that decides by the next character what `op` comes to. It is for choices, loops and recursive ops. */
function branch(op: Op, place: Place): Step {
  const { keeps, next } = place;
  /** Many classes of character come to the same op, and share its steps. */
  const shared = new Map<Op, Step>();

  function findTarget(characterClass: number): Step {
    const resolved = resolve(op, characterClass);
    if (resolved.kind === "multiple" && turnsAt(resolved, 0, characterClass) === STOP)
      return createStep("tuple", resolved, keeps, next);
    const known = shared.get(resolved);
    if (known) return known;

    // For a rule that has no other inside it, the check of `tooDeep` is enough.
    const nests = op.recursive && resolved.containsRule;
    const inner = nests ? placeAlone(keeps) : place;
    const isChoice = resolved.kind === "or";
    let target =
      isChoice ?
        choice(branchesAt(resolved, characterClass), resolved, inner)
      : compileItself(resolved, inner);
    if (nests) {
      const rule = createStep("rule", op, keeps, next);
      rule.inner = target;
      target = rule;
    }
    if (!isChoice) shared.set(resolved, target);
    return target;
  }

  const step = createStep("branch", op, keeps, next);
  step.findTarget = findTarget;
  if (op.recursive) step.tooDeep = call(handOver(op), op, place);
  return step;
}

function choice(branches: readonly Op[], op: Op, place: Place): Step {
  return branches.length === 1 ?
      compile(branches[0]!, place)
    : call(firstOf(op, branches, place.keeps), op, place);
}

function compile(op: Op, place: Place): Step {
  if (op.leftRecursive) return call(handOver(op), op, place);
  if (op.recursive || op.kind === "or" || op.kind === "multiple") return branch(op, place);
  return compileItself(op, place);
}

/** The chain that matches `op` and nothing else. It is made once. */
export function chainOf(op: Op, needsValue: boolean): Step {
  const slot = Number(needsValue);
  op.chains[slot] ??= compile(op, placeAlone(needsValue));
  return op.chains[slot] as Step;
}
