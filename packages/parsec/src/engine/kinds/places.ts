// The kinds whose value, or whose success, depends on where in the text they match.
import { END_OF_INPUT } from "../../errors/names.ts";
import { createLocator, type Position } from "../../errors/position.ts";
import type { Job } from "../job.ts";
import { END_OF_TEXT, only } from "../program/characters.ts";
import { matchPattern, NO_MATCH } from "../program/pattern.ts";
import type { Behaviour } from "./behaviour.ts";

export const endBehaviour: Behaviour = {
  prepare(op) {
    op.setBeginning(only(END_OF_TEXT), true);
    op.emptyAnywhere = false;
  },
  matcher: () => (descent, at) => {
    descent.value = undefined;
    return at === descent.text.length ? at : descent.fail(at);
  },
  expand(search, _op, at, scope, next) {
    if (at === search.job.text.length) search.give(next, at, undefined);
    else search.fail(at, END_OF_INPUT, scope);
  },
};

/** The match at `at`, which is known to exist, and its groups. Those with a name are also in `groups`. */
export function groupsAt(regex: RegExp, text: string, at: number): (string | undefined)[] {
  regex.lastIndex = at;
  const match = regex.exec(text)!;
  const parts = [...match];
  parts[0] = text.slice(at, regex.lastIndex);
  if (!match.groups) return parts;
  // It is not enumerable, so the value still equals a plain list.
  return Object.defineProperty(parts, "groups", {
    value: { ...match.groups },
    writable: true,
    configurable: true,
  });
}

export const regexBehaviour: Behaviour = {
  matcher({ pattern }, needsValue) {
    return (descent, at) => {
      const end = matchPattern(pattern!, descent.text, at);
      if (end === NO_MATCH) return descent.fail(at);
      if (needsValue) descent.value = groupsAt(pattern!.regex, descent.text, at);
      return end;
    };
  },
  expand(search, op, at, scope, next) {
    const groups = search.defer(scope, undefined, () => groupsAt(op.pattern!.regex, search.job.text, at));
    search.readPattern(op, at, scope, (end) => search.give(next, end, groups));
  },
};

export const textBehaviour: Behaviour = {
  matcher(op, needsValue, matcherOf) {
    const inner = matcherOf(op.parts[0]!, false);
    return (descent, at) => {
      const end = inner(descent, at);
      if (needsValue && end !== NO_MATCH) descent.value = descent.text.slice(at, end);
      return end;
    };
  },
  expand(search, op, at, scope, next) {
    search.call(op.parts[0]!, at, scope, (end) => search.give(next, end, search.job.text.slice(at, end)));
  },
};

export function spanOf(
  job: Pick<Job, "text" | "locator">,
  value: unknown,
  start: number,
  end: number,
): { value: unknown; start: Position; end: Position } {
  job.locator ??= createLocator(job.text);
  return { value, start: job.locator(start), end: job.locator(end) };
}

export const spanBehaviour: Behaviour = {
  matcher(op, needsValue, matcherOf) {
    const inner = matcherOf(op.parts[0]!, needsValue);
    return (descent, at) => {
      const end = inner(descent, at);
      if (needsValue && end !== NO_MATCH) descent.value = spanOf(descent.job, descent.value, at, end);
      return end;
    };
  },
  expand(search, op, at, scope, next) {
    search.call(op.parts[0]!, at, scope, (end, item) => {
      const span = search.defer(scope, { item, rest: undefined }, ([value]) =>
        spanOf(search.job, value, at, end),
      );
      search.give(next, end, span);
    });
  },
};
