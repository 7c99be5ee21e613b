// The kinds whose value, or whose success, depends on where in the text they match.
import { END_OF_INPUT } from "../../errors/names.ts";
import { createLocator, type Position } from "../../input/position.ts";
import type { Job } from "../job.ts";
import { matchPattern, type Pattern } from "../program/pattern.ts";
import type { Behaviour } from "./behaviour.ts";

export const endBehaviour: Behaviour = {
  descend(descent, _op, at) {
    descent.value = undefined;
    return at === descent.job.text.length ? at : ~at;
  },
  expand(search, _op, at, scope, next) {
    if (at === search.job.text.length) search.give(next, at, undefined);
    else search.fail(at, END_OF_INPUT, scope);
  },
};

/** The match at `at`, which is known to exist, and its groups. */
function groupsAt({ regex }: Pattern, text: string, at: number): (string | undefined)[] {
  regex.lastIndex = at;
  const groups = [...regex.exec(text)!];
  groups[0] = text.slice(at, regex.lastIndex);
  return groups;
}

export const regexBehaviour: Behaviour = {
  descend(descent, { pattern }, at, kept) {
    const { text } = descent.job;
    const end = matchPattern(pattern!, text, at);
    if (end < 0) return ~at;
    if (kept) descent.value = groupsAt(pattern!, text, at);
    return end;
  },
  expand(search, op, at, scope, next) {
    search.read(op, at, scope, (end) => search.give(next, end, groupsAt(op.pattern!, search.job.text, at)));
  },
};

export const textBehaviour: Behaviour = {
  descend(descent, op, at, kept, room) {
    const end = descent.match(op.parts[0]!, at, false, room);
    if (kept && end >= 0) descent.value = descent.job.text.slice(at, end);
    return end;
  },
  expand(search, op, at, scope, next) {
    search.call(op.parts[0]!, at, scope, (end) => search.give(next, end, search.job.text.slice(at, end)));
  },
};

function spanOf(
  job: Job,
  value: unknown,
  start: number,
  end: number,
): { value: unknown; start: Position; end: Position } {
  const position = (job.locator ??= createLocator(job.text));
  return { value, start: position(start), end: position(end) };
}

export const spanBehaviour: Behaviour = {
  descend(descent, op, at, kept, room) {
    const end = descent.match(op.parts[0]!, at, kept, room);
    if (kept && end >= 0) descent.value = spanOf(descent.job, descent.value, at, end);
    return end;
  },
  expand(search, op, at, scope, next) {
    search.call(op.parts[0]!, at, scope, (end, item) =>
      search.finish(end, next, { item, rest: undefined }, (value) => spanOf(search.job, value, at, end)),
    );
  },
};
