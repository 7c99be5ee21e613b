// `atomic`, `lookahead` and `not`: each uses only the first match of its part, whatever comes next.
import { nameOf, quote } from "../../errors/names.ts";
import { ANYTHING } from "../program/characters.ts";
import { FAILED, type Behaviour } from "./behaviour.ts";

export const commitBehaviour: Behaviour = {
  prepare(op) {
    op.parts[0]!.follow = ANYTHING;
    op.shared = true;
    op.nullable = op.kind !== "atomic";
    op.productive = op.kind === "not";
  },

  descend(descent, { kind, parts }, kept, depth) {
    const { at, untried } = descent;
    const part = parts[0]!.core;
    let value = descent.match(part, kept && kind !== "not", depth);
    if (value === FAILED) value = descent.retry(part, at, at, untried, depth);
    descent.untried = untried;
    if (kind !== "atomic") descent.backTo(at);
    if (kind !== "not") return value;
    return value === FAILED ? undefined : FAILED;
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
      if (kind !== "not") return search.give(next, kind === "atomic" ? end : at, value);
      const name = at < search.exactFrom ? "" : (nameOf(part.node) ?? quote(job.text.slice(at, end)));
      search.fail(at, `anything but ${name}`, scope);
    });
  },
};
