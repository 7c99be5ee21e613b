// The kinds by which earlier text decides what later text must be: `context`, `within` and `echo`.
//
// The context is part of the setting of a try. Two things keep the search sound under it. Each run of the body of a
// `within` is a region of its own, so paths in different contexts never meet. And the memo table answers for an op
// that reads the context only in the same context.
import { ANYTHING } from "../program/characters.ts";
import { NO_MATCH } from "../program/pattern.ts";
import type { Behaviour } from "./behaviour.ts";
import { contextFrom, valueOfContext } from "./blind.ts";
import { watch } from "./watch.ts";

export const contextBehaviour: Behaviour = {
  prepare(op) {
    op.readsContext = true;
  },
  matcher: () => (descent, at) => {
    descent.value = valueOfContext(descent.context);
    return at;
  },
  expand(search, _op, at, scope, next) {
    search.give(next, at, valueOfContext(scope.setting.context));
  },
};

export const withinBehaviour: Behaviour = {
  prepare(_op, program) {
    program.inspectsValues = true;
  },

  matcher({ parts }, needsValue, matcherOf) {
    const head = matcherOf(parts[0]!, true);
    const body = matcherOf(parts[1]!, needsValue);
    return (descent, at) => {
      const middle = head(descent, at);
      if (middle === NO_MATCH) return NO_MATCH;
      const outer = descent.context;
      descent.context = contextFrom(descent.value, parts[0]!, outer);
      const end = body(descent, middle);
      descent.context = outer;
      return end;
    };
  },

  expand(search, { parts }, at, scope, next) {
    watch(search, parts[0]!, at, scope, (middle, value) => {
      const context = contextFrom(search.build(value), parts[0]!, scope.setting.context);
      const inner = search.openRegion(scope, middle, { context });
      search.call(parts[1]!, middle, inner, next);
    });
  },
};

export const echoBehaviour: Behaviour = {
  prepare(op, program) {
    program.inspectsValues = true;
    op.first = ANYTHING;
    op.parts[0]!.follow = ANYTHING;
  },

  matcher({ parts }, _needsValue, matcherOf) {
    const source = matcherOf(parts[0]!, true);
    return (descent, at) => {
      const middle = source(descent, at);
      if (middle === NO_MATCH) return NO_MATCH;
      const { value, text } = descent;
      const isThere = typeof value === "string" && text.startsWith(value, middle);
      return isThere ? middle + value.length : descent.fail(middle);
    };
  },

  expand(search, { parts }, at, scope, next) {
    watch(search, parts[0]!, at, scope, (middle, value) => {
      const wanted = search.build(value);
      if (typeof wanted === "string") search.readString(wanted, middle, scope, next);
      else search.fail(middle, "a text to repeat", scope);
    });
  },
};
