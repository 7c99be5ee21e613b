// Runs the steps of `steps.ts`. Most of the time of a parse is spent in these two functions.
import { classAt } from "../program/characters.ts";
import { matchPattern, matchRun, NO_MATCH } from "../program/pattern.ts";
import { GO_ON, keepsEmptyRound, NO_TURN, roundOf, STOP, turnsAt } from "../program/predict.ts";
import type { Descent } from "./descent.ts";
import type { Step } from "./steps.ts";

/** A loop leaves a shortcut for the search if it has read this many characters. */
const SHORTEST_SHORTCUT = 500;

/**
 * Runs a chain, and returns as a `Matcher` does. It tests `< 0` for `NO_MATCH`, and compares with `true` and
 * `undefined`, since both are quicker here than the usual forms.
 */
export function runChain(descent: Descent, first: Step, start: number): number {
  const { text } = descent;
  let at = start;
  // The stack of values, from the top down.
  let top, second, third, fourth: unknown;
  let step: Step | undefined = first;
  while (step !== undefined) {
    let value: unknown;
    // The commonest come first, since the cases are tested in turn.
    switch (step.kind) {
      case "token": {
        let end = step.run === undefined ? NO_MATCH : matchRun(step.run, text, at);
        if (end < 0) end = matchPattern(step.op.pattern!, text, at);
        if (end >= 0 && step.keeps === true) value = text.slice(at, end);
        at = end < 0 ? descent.fail(at) : end;
        break;
      }
      case "branch": {
        if (descent.room < 1 && step.tooDeep !== undefined) step = step.tooDeep;
        else {
          const next = classAt(text, at);
          step.targets[next] ??= step.findTarget!(next);
          step = step.targets[next];
        }
        continue;
      }
      case "character":
        at = at < text.length && text.charCodeAt(at) === step.code ? at + 1 : descent.fail(at);
        value = step.op.text;
        break;
      case "tuple": {
        const { size } = step;
        if (size === 2) {
          value = [second, top];
          top = third;
          second = fourth;
        } else if (size === 3) {
          value = [third, second, top];
          top = fourth;
        } else value = size === 0 ? [] : [fourth, third, second, top];
        break;
      }
      case "map":
        value = top;
        top = second;
        second = third;
        third = fourth;
        break;
      case "rule": {
        const { room, ruleStart } = descent;
        if (at > ruleStart) descent.room = room - 1;
        descent.ruleStart = at;
        at = runChain(descent, step.inner!, at);
        value = descent.value;
        descent.room = room;
        descent.ruleStart = ruleStart;
        break;
      }
      case "loop":
        at = runLoop(descent, step, at);
        value = descent.value;
        break;
      case "string":
        at = text.startsWith(step.op.text, at) ? at + step.op.text.length : descent.fail(at);
        value = step.op.text;
        break;
      case "call":
        at = step.matcher!(descent, at);
        value = descent.value;
    }
    if (at < 0) break;

    if (step.keeps === true) {
      const { fn } = step;
      fourth = third;
      third = second;
      second = top;
      top = fn === undefined ? value : fn(value as never);
    }
    if (step.space !== undefined) at = matchRun(step.space, text, at);
    step = step.next;
  }
  descent.value = top;
  return at;
}

/** Takes as many rounds as it can, and returns as a `Matcher` does. */
function runLoop(descent: Descent, { op, keeps, inner, laterInner }: Step, start: number): number {
  let items: unknown[] | undefined;
  const untriedAtStart = descent.untried;
  // For a `Shortcut`: the loop as it was before the last round that began with no choice left untried.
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
    let end = runChain(descent, count === 0 ? inner! : laterInner!, at);
    if (end === at && keepsEmptyRound(op, count)) descent.spend(1);
    else if (end <= at) {
      // The round has failed, or is empty and so is dropped.
      if (end === at) descent.fail(at);
      if (turns === GO_ON) break;
      const leastEnd = keepsEmptyRound(op, count) ? at : at + 1;
      end = descent.backOut(roundOf(op, count), at, leastEnd, untried, problems);
      if (end === NO_MATCH) {
        outcome = at;
        break;
      }
    }
    if (untried === untriedAtStart) {
      sureCount = count;
      sureEnd = at;
      sureFurthest = furthest;
    }
    if (turns !== GO_ON) descent.untried++;
    // An array that has grown by `push` has room for 16 more items, and many lists have only one.
    if (items !== undefined) items.push(descent.value);
    else if (keeps) items = [descent.value];
    at = end;
  }

  if (descent.untried !== untriedAtStart) descent.unsure += at - sureEnd;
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
  if (keeps) descent.value = items ?? [];
  return outcome;
}
