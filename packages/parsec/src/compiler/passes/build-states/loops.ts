// The states for loops. Each keeps a *total* in one slot: a list, the result of a fold, or the context of `accumulate`.
import type { State, Value } from "../../automaton/automaton.ts";
import type { ExpressionOf, Twin } from "../../automaton/expression.ts";
import { MOST_COUNTED_ROUNDS, roundsOf } from "../rounds.ts";
import { obstacleIn } from "../work.ts";
import {
  choice,
  type Fragment,
  handOver,
  inOrder,
  keep,
  mark,
  part,
  type Prefix,
  type Site,
  step,
  UNDEFINED,
  valueIn,
} from "./site.ts";

interface Total {
  readonly seed: Fragment;
  add(total: Value, item: Value): Value;
  readonly isContext: boolean;
}

function buildLoop(loop: ExpressionOf<"multiple">, outer: Site, total: Total): Fragment {
  const { builder } = outer;
  const slot = builder.newSlot();
  const site = total.isContext ? { ...outer, context: valueIn(slot), isKept: true } : outer;
  const [item, separator] = loop.parts;
  const { counted, then, mayStall } = roundsOf(loop, builder.work);

  const separate = (): Prefix => (separator ? part(site, separator, { isKept: false }).before : inOrder());
  function addItem(): Prefix {
    const { before, value } = part(site, item);
    return inOrder(before, keep(site, slot, total.add(valueIn(slot), value)));
  }
  /** Past `min`, a round must consume something, unless it is the first of a loop with a separator. */
  function round(index: number, body: Prefix): Prefix {
    if (!mayStall || index < loop.min || (separator && index === 0)) return body;
    const [start, markStart] = mark(site, "here");
    return inOrder(markStart, body, step(site, { op: "progress", mark: start }));
  }

  function rounds(exit: State): State {
    const goOnOrStop = (more: State, isLoop = false): State =>
      loop.isLazy ? choice(site, exit, more, isLoop) : choice(site, more, exit, isLoop);
    const unlessDone = (index: number, more: State): State => (index < loop.min ? more : goOnOrStop(more));
    /** It is filled in once the states that lead back to it are built. */
    const cycle = goOnOrStop(exit, true);
    const tooMany = handOver(site, `a loop counts more than ${MOST_COUNTED_ROUNDS} rounds`);

    if (then === "cycle")
      Object.assign(cycle, goOnOrStop(round(counted, inOrder(separate(), addItem()))(cycle), true));
    let next = { stop: exit, handOver: tooMany, cycle, repeat: cycle }[then];
    for (let index = counted - 1; index >= 0; index--) {
      const lead = index === 0 ? inOrder() : separate();
      if (then === "repeat" && index === counted - 1) {
        const shared = addItem()(cycle);
        Object.assign(cycle, goOnOrStop(separate()(shared), true));
        next = unlessDone(index, lead(shared));
      } else next = unlessDone(index, round(index, inOrder(lead, addItem()))(next));
    }
    return next;
  }

  return {
    before: inOrder(total.seed.before, keep(site, slot, total.seed.value), rounds),
    value: valueIn(slot),
  };
}

export function buildList(loop: ExpressionOf<"multiple">, site: Site): Fragment {
  const seed: Fragment = { before: inOrder(), value: { kind: "noItems" } };
  const { before, value } = buildLoop(loop, site, {
    seed,
    add: (...of) => ({ kind: "append", of }),
    isContext: false,
  });
  // At run time a list is an array from the start.
  return { before, value: site.builder.work.audience === "runtime" ? value : { kind: "items", of: [value] } };
}

/** Folds each item as it is read, and builds no list. */
export function buildFold(twin: Twin, seed: Fragment, loop: ExpressionOf<"multiple">, site: Site): Fragment {
  return buildLoop(loop, site, { seed, add: (...of) => ({ kind: "fold", twin, of }), isContext: false });
}

export function buildAccumulate({ parts }: ExpressionOf<"accumulate">, site: Site): Fragment {
  const loop = parts[1] as ExpressionOf<"multiple">;
  const reason = obstacleIn(loop, site.builder.work);
  if (reason) return { before: () => handOver(site, reason), value: UNDEFINED };
  const seed = part(site, parts[0], { isKept: true });
  return buildLoop(loop, site, { seed, add: (_, item) => item, isContext: true });
}
