// `atomic`, `lookahead` and `not`: each uses only the first match of its part, whatever comes next.
import { quote } from "../../errors/names.ts";
import { nameOf } from "../../grammar/names.ts";
import { ANYTHING } from "../program/characters.ts";
import { NO_MATCH } from "../program/pattern.ts";
import type { Behaviour } from "./behaviour.ts";

export const commitBehaviour: Behaviour = {
  prepare(op) {
    // The first match must be found even where what follows would refuse it.
    op.parts[0]!.follow = ANYTHING;
    op.shared = true;
    op.nullable = op.kind !== "atomic";
    op.emptyAnywhere = op.kind === "not";
    op.productive = op.kind === "not";
  },

  matcher({ kind, parts }, needsValue, matcherOf) {
    const part = parts[0]!;
    const inner = matcherOf(part, needsValue && kind !== "not");
    return (descent, at) => {
      const { untried, problems } = descent;
      let end = inner(descent, at);
      if (end === NO_MATCH) end = descent.backOut(part, at, at, untried, problems);
      descent.untried = untried;
      if (kind === "atomic") return end;

      if (end !== NO_MATCH) descent.spend(end - at);
      if (kind === "lookahead") {
        descent.reach(end);
        return end === NO_MATCH ? NO_MATCH : at;
      }
      descent.value = undefined;
      return end === NO_MATCH ? at : descent.fail(at);
    };
  },

  expand(search, { kind, parts }, at, scope, next) {
    const part = parts[0]!;
    const height = search.choices.length;

    function tryPart(silent: boolean): void {
      search.call(part, at, search.openRegion(scope, at, { watcher: undefined, silent }), (end, value) => {
        search.choices.length = height;
        if (kind === "atomic") return search.give(next, end, value);
        if (kind === "lookahead") {
          search.rereadTo = search.furthest;
          return search.give(next, at, value);
        }
        const name =
          at < search.exactFrom ? "" : (nameOf(part.node) ?? quote(search.job.text.slice(at, end)));
        search.fail(at, `anything but ${name}`, scope);
      });
    }

    if (kind === "not") search.offer(() => search.give(next, at, undefined));
    // Its failures count only if it has no match, so it is then searched again for them. The choice also makes the search
    // remember the matches in this text, which will be read again.
    if (kind === "lookahead")
      search.offer(() => {
        if (!scope.setting.silent) tryPart(false);
      });
    tryPart(scope.setting.silent || kind !== "atomic");
  },
};
