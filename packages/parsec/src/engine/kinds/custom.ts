import type { CustomMatch } from "../../grammar/node.ts";
import { nodeOf } from "../program/op.ts";
import type { Behaviour } from "./behaviour.ts";

/** The end of a match that a hand-written parser gave at `at`. */
function checkedEnd(match: CustomMatch | undefined, text: string, at: number): number {
  const end = match?.end as number;
  if (Number.isInteger(end) && end >= at && end <= text.length) return end;
  throw new TypeError(`custom: a match must have an end from ${at} to ${text.length}, not ${end}`);
}

export const customBehaviour: Behaviour = {
  prepare: (op) => op.setBeginning(),

  matcher: (op) => (descent, at) => {
    const { text } = descent;
    for (const match of nodeOf<"custom">(op).matches(text, at)) {
      const end = checkedEnd(match, text, at);
      descent.value = match.value;
      descent.untried++;
      return end;
    }
    return descent.fail(at);
  },

  expand(search, op, at, scope, next) {
    const { text } = search.job;
    const matches = nodeOf<"custom">(op).matches(text, at)[Symbol.iterator]();

    /** Hands over the next match, and gives whether there was one. */
    function pull(): boolean {
      const step = matches.next();
      if (step.done) return false;
      search.offer(pull);
      search.consume(at, checkedEnd(step.value, text, at), scope, next, step.value.value);
      return true;
    }

    // It has no name of its own, but a `label` around it can give one.
    if (!pull()) search.fail(at, undefined, scope);
  },
};
