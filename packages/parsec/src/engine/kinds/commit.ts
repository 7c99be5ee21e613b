// `atomic`, `lookahead` and `not`: each uses only the first match of its part, whatever comes next.
import { quote } from "../../errors/names.ts";
import { nameOf } from "../../grammar/names.ts";
import { ANYTHING } from "../program/characters.ts";
import type { Behaviour } from "./behaviour.ts";

export const commitBehaviour: Behaviour = {
  prepare(op) {
    op.parts[0]!.follow = ANYTHING;
    op.shared = true;
    op.nullable = op.kind !== "atomic";
    op.productive = op.kind === "not";
  },

  matcher({ kind, parts }, kept, matcherOf) {
    const part = parts[0]!;
    const inner = matcherOf(part, kept && kind !== "not");
    return (descent, at, room) => {
      const { untried } = descent;
      let end = inner(descent, at, room);
      if (end < 0) end = descent.retry(part, at, end, at, untried, room);
      descent.untried = untried;
      if (kind === "atomic") return end;
      if (end >= 0) descent.spend(end - at);
      if (kind === "lookahead") return end < 0 ? end : at;
      descent.value = undefined;
      return end < 0 ? at : ~at;
    };
  },

  expand(search, { kind, parts }, at, scope, next) {
    const { choices, job } = search;
    const part = parts[0]!;
    const height = choices.length;
    if (kind === "not") choices.push(() => search.give(next, at, undefined));
    const inner = search.open(scope, at, true);
    inner.watcher = { count: 0 };
    inner.silent ||= kind === "not";
    search.call(part, at, inner, (end, value) => {
      choices.length = height;
      if (kind === "lookahead") search.retreat = search.furthest;
      if (kind !== "not") return search.give(next, kind === "atomic" ? end : at, value);
      const name = at < search.exactFrom ? "" : (nameOf(part.node) ?? quote(job.text.slice(at, end)));
      search.fail(at, `anything but ${name}`, scope);
    });
  },
};
