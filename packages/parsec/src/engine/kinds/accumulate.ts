// `accumulate`: a loop in which each round has the value of the one before as its context. Its parts are the start and
// an ordinary loop, so the analysis needs no more. But it takes that loop's rounds itself. No round is tried inside
// another, so many rounds are not deep.
import type { Descent } from "../descent/descent.ts";
import type { Matcher } from "../descent/matchers.ts";
import { classAt } from "../program/characters.ts";
import type { Op } from "../program/op.ts";
import { NO_MATCH } from "../program/pattern.ts";
import { GO_ON, keepsEmptyRound, roundOf, STOP, turnsAt, turnsInBounds } from "../program/predict.ts";
import type { Behaviour } from "./behaviour.ts";
import { contextFrom } from "./blind.ts";
import { watch } from "./watch.ts";

/** Matches the round after `count` others, and returns as a matcher. `mayStop` says that a failure is not the loop's. */
function takeRound(
  descent: Descent,
  loop: Op,
  count: number,
  round: Matcher,
  at: number,
  mayStop: boolean,
): number {
  const { untried, problems } = descent;
  const leastEnd = keepsEmptyRound(loop, count) ? at : at + 1;
  const end = round(descent, at);
  if (end === at) descent.spend(1);
  if (end >= leastEnd) return end;
  if (end === at) descent.fail(at);
  return mayStop ? descent.backOut(roundOf(loop, count), at, leastEnd, untried, problems) : NO_MATCH;
}

export const accumulateBehaviour: Behaviour = {
  prepare(_op, program) {
    program.inspectsValues = true;
  },

  matcher({ parts }, _needsValue, matcherOf) {
    const start = matcherOf(parts[0]!, true);
    const loop = parts[1]!;
    const firstRound = matcherOf(roundOf(loop, 0), true);
    const laterRound = matcherOf(roundOf(loop, 1), true);
    return (descent, from) => {
      let at = start(descent, from);
      if (at === NO_MATCH) return NO_MATCH;
      const outer = descent.context;
      for (let count = 0; ; count++) {
        const state = descent.value;
        const turns = turnsAt(loop, count, classAt(descent.text, at));
        const mayStop = (turns & STOP) !== 0;
        const round = count === 0 ? firstRound : laterRound;
        descent.context = contextFrom(state, parts[0]!, outer);
        const end = turns & GO_ON ? takeRound(descent, loop, count, round, at, mayStop) : descent.fail(at);
        descent.context = outer;
        if (end === NO_MATCH) {
          descent.value = state;
          return mayStop ? at : NO_MATCH;
        }
        if (mayStop) descent.untried++;
        at = end;
      }
    };
  },

  expand(search, { parts }, from, scope, next) {
    const loop = parts[1]!;

    function takeTurn(count: number, at: number, value: unknown): void {
      const state = search.build(value);
      const character = search.peek(at);
      const turns = character === undefined ? turnsInBounds(loop, count) : turnsAt(loop, count, character);
      if (turns & STOP) search.offer(() => search.give(next, at, state));
      if (!(turns & GO_ON)) return;
      const context = contextFrom(state, parts[0]!, scope.setting.context);
      const inner = search.openRegion(scope, at, { context });
      watch(search, roundOf(loop, count), at, inner, (end, item) => {
        if (end > at || keepsEmptyRound(loop, count)) takeTurn(count + 1, end, item);
      });
    }

    watch(search, parts[0]!, from, scope, (at, value) => takeTurn(0, at, value));
  },
};
