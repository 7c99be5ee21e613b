// `gen`: the body yields a parser, is sent its value, and so on. A body can't be wound back, so to send it another
// match of the same parser, the search runs it again from the start, and sends it all the earlier values too.
import type { Node } from "../../grammar/node.ts";
import { nodeOf, type Op } from "../program/op.ts";
import { NO_MATCH } from "../program/pattern.ts";
import { roundOf } from "../program/predict.ts";
import { makeRecursive } from "../program/program.ts";
import type { Compact } from "../search/shed.ts";
import type { Call } from "../search/results.ts";
import { growthAt } from "../search/scope.ts";
import { Search } from "../search/search.ts";
import { type Deferred, type Items, type Reader, withValue } from "../search/values.ts";
import type { Behaviour } from "./behaviour.ts";
import { isLongList, lazyList } from "./lazy-list.ts";
import { watch } from "./watch.ts";

type Step = IteratorResult<Node | undefined, unknown>;

/** The parser that the body asks for, or `undefined` if it has returned. */
function yielded(step: Step): Node | undefined {
  if (step.done) return undefined;
  if (!step.value?.kind) throw new TypeError("gen: the body yielded something that is not a parser");
  return step.value;
}

function firstYielded(op: Op): Node | undefined {
  try {
    return yielded(nodeOf<"gen">(op).body().next());
  } catch {
    // It will throw again if a text reaches it.
    return undefined;
  }
}

/** One run of a body. It is the reader of the values that it is sent, so it may change them and no other run will see. */
class Run implements Reader {
  step: Step;
  /** It has been sent a `lazyList`. */
  hasStandIns = false;
  readonly #search: Search;
  readonly #body: Iterator<Node, unknown, unknown>;
  #acceptsStandIns = false;

  constructor(search: Search, op: Op) {
    this.#search = search;
    this.#body = nodeOf<"gen">(op).body();
    this.step = this.#body.next();
  }

  /** Sends values, oldest first. With `acceptsStandIns`, a long list is built only if the body looks at it. */
  send(values: readonly unknown[], acceptsStandIns: boolean): this {
    this.#acceptsStandIns = acceptsStandIns;
    for (const value of values) this.step = this.#body.next(this.#search.build(value, this));
    return this;
  }

  supply(recipe: Deferred): boolean {
    if (!this.#acceptsStandIns || !isLongList(recipe)) return false;
    this.hasStandIns = true;
    recipe.value = lazyList(() => this.#search.build(recipe, {}) as unknown[]);
    return true;
  }
}

function oldestFirst(sent: Items | undefined): unknown[] {
  const values = [];
  for (let cell = sent; cell; cell = cell.rest) values.push(cell.item);
  return values.reverse();
}

/** A run that has been sent all of `sent`. `paused` is one that lacks only the last, if there is such a run. */
function runWith(search: Search, op: Op, sent: Items, paused: Run | undefined): Run {
  const run = paused ?? new Run(search, op);
  try {
    if (paused) return paused.send([sent.item], false);
    const values = oldestFirst(sent);
    search.steps += values.length;
    return run.send(values, true);
  } catch (thrown) {
    if (!run.hasStandIns) throw thrown;
    // A few built-in functions, such as `structuredClone`, refuse a stand-in.
    return new Run(search, op).send(oldestFirst(sent), false);
  }
}

/** Keeps the value of a round that sheds in place of its recipe. If a body needs it anew, a new search finds the round again. */
const compact: Compact = (search, { op, at, scope, count }, { end, value }) => {
  if (growthAt(scope, at) || at <= search.alteredTo) return value;
  const { context } = scope.setting;
  const recipe = search.defer(scope, undefined, () => {
    const again = new Search(search.job, Infinity, true);
    again.start(roundOf(op, count), at, end, { context });
    const rebuilt = again.build(again.advance()!.value);
    search.steps += again.steps;
    return rebuilt;
  });
  return withValue(recipe!, search.build(value, {}));
};

/** What a run has returned, as a recipe. An outer `gen` may change the value, and then need it as it was. */
function resultOf(search: Search, { op, scope }: Call, sent: Items | undefined, run: Run): unknown {
  const { value } = run.step;
  if (Object(value) !== value) return value;
  const recipe = search.defer(scope, sent, (values) => new Run(search, op).send(values, false).step.value);
  return recipe && !run.hasStandIns ? withValue(recipe, value) : recipe;
}

/** Tries the parser that `run` asks for at `at`, or gives its result. */
function proceed(search: Search, call: Call, at: number, sent: Items | undefined, run: Run): void {
  const node = yielded(run.step);
  if (!node) return search.give(call.next, at, resultOf(search, call, sent, run));
  let paused: Run | undefined = run;
  watch(search, search.job.program.link(node), at, call.scope, (end, item) => {
    const longer = { item, rest: sent };
    const { steps } = search;
    const nextRun = runWith(search, call.op, longer, paused);
    if (!paused) search.countReplay(search.steps - steps);
    paused = undefined;
    proceed(search, call, end, longer, nextRun);
  });
}

export const genBehaviour: Behaviour = {
  prepare(op, program) {
    program.leaveOpen(makeRecursive(op));
    program.compact = compact;
    if (program.horizon <= 0) return;
    program.horizon--;
    // What it yields first depends on no text, and may close a left-recursive cycle.
    const first = firstYielded(op);
    if (first) op.parts.push(program.opFor(first));
  },

  matcher: (op, _needsValue, matcherOf) => (descent, start) => {
    const body = nodeOf<"gen">(op).body();
    let step = body.next();
    let at = start;
    for (let node = yielded(step); node; node = yielded(step)) {
      descent.spend(1);
      at = matcherOf(descent.job.program.link(node), true)(descent, at);
      if (at === NO_MATCH) return NO_MATCH;
      step = body.next(descent.value);
    }
    descent.value = step.value;
    return at;
  },

  expand(search, op, at, scope, next) {
    proceed(search, { op, at, scope, next }, at, undefined, new Run(search, op));
  },
};
