import { nodeOf } from "../program/op.ts";
import { NO_MATCH } from "../program/pattern.ts";
import type { Behaviour } from "./behaviour.ts";
import { watch } from "./watch.ts";

export const filterBehaviour: Behaviour = {
  prepare(_op, program) {
    program.inspectsValues = true;
  },

  matcher(op, _needsValue, matcherOf) {
    const { fn } = nodeOf<"filter">(op);
    const inner = matcherOf(op.parts[0]!, true);
    return (descent, at) => {
      const end = inner(descent, at);
      return end === NO_MATCH || fn(descent.value) ? end : descent.fail(end);
    };
  },

  expand(search, op, at, scope, next) {
    const { fn, reason } = nodeOf<"filter">(op);
    watch(search, op.parts[0]!, at, scope, (end, value) => {
      if (fn(search.build(value))) search.give(next, end, value);
      else search.fail(end, reason, scope, at);
    });
  },
};
