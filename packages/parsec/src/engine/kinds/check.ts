// The kinds that record problems: `check` and `lookup`. Descent has the values at hand, so it records only real
// problems. The search records a suspect for every match, and judges only those on the path that wins.
import { quote } from "../../errors/names.ts";
import { joinProblems, type Problems } from "../problems.ts";
import { nodeOf, type Op } from "../program/op.ts";
import { NO_MATCH } from "../program/pattern.ts";
import type { Scope } from "../search/scope.ts";
import type { Next, Search } from "../search/search.ts";
import { visit } from "../search/visits.ts";
import type { Behaviour } from "./behaviour.ts";
import { isBlind, valueOfContext } from "./blind.ts";
import { entryOf, lacksName } from "./tables.ts";

/** Adds a suspect to the path that a pass is on. */
function suspect(pass: { problems: Problems }, at: number, complain: () => unknown): void {
  pass.problems = joinProblems(pass.problems, { at, complain });
}

export const checkBehaviour: Behaviour = {
  matcher(op, _needsValue, matcherOf) {
    const { fn } = nodeOf<"check">(op);
    const inner = matcherOf(op.parts[0]!, true);
    return (descent, at) => {
      const end = inner(descent, at);
      if (end === NO_MATCH) return NO_MATCH;
      const words = fn(descent.value);
      if (typeof words === "string") suspect(descent, at, () => words);
      return end;
    };
  },

  expand(search, op, at, scope, next) {
    const { fn } = nodeOf<"check">(op);
    search.call(op.parts[0]!, at, scope, (end, value) => {
      if (search.buildsResult) suspect(search, at, () => fn(search.build(value)));
      search.give(next, end, value);
    });
  },
};

function isUnknown(op: Op, table: unknown, name: unknown, context: unknown): name is string {
  return lacksName(table, name) && !isBlind(op.parts[0]!, context);
}

function complaintAbout(op: Op, name: string, context: unknown): string {
  const { fn } = nodeOf<"lookup">(op);
  const words = fn?.([name, valueOfContext(context)]);
  return typeof words === "string" ? words : `unknown name ${quote(name)}`;
}

/** Tries the name of a `lookup` at `at`, after a match of its table. */
function lookUp(search: Search, op: Op, table: unknown, at: number, scope: Scope, next: Next): void {
  search.call(op.parts[1]!, at, scope, (end, name) => {
    const complain = (): string | undefined => {
      const { context } = scope.setting;
      const built = search.build(name);
      return isUnknown(op, search.build(table), built, context) ?
          complaintAbout(op, built, context)
        : undefined;
    };
    if (search.buildsResult) suspect(search, at, complain);
    const items = { item: name, rest: { item: table, rest: undefined } };
    search.give(
      next,
      end,
      search.defer(scope, items, (values) => [values[1], entryOf(values[0], values[1])]),
    );
  });
}

export const lookupBehaviour: Behaviour = {
  prepare(op, program) {
    // `complete` looks at the table.
    program.inspectsValues = true;
    op.readsContext = nodeOf<"lookup">(op).fn !== undefined;
  },

  matcher(op, _needsValue, matcherOf) {
    const tableMatcher = matcherOf(op.parts[0]!, true);
    const nameMatcher = matcherOf(op.parts[1]!, true);
    return (descent, start) => {
      const at = tableMatcher(descent, start);
      if (at === NO_MATCH) return NO_MATCH;
      const table = descent.value;
      const end = nameMatcher(descent, at);
      if (end === NO_MATCH) return NO_MATCH;
      const { value: name, context } = descent;
      if (isUnknown(op, table, name, context)) suspect(descent, at, () => complaintAbout(op, name, context));
      descent.value = [name, entryOf(table, name)];
      return end;
    };
  },

  expand(search, op, start, scope, next) {
    search.call(op.parts[0]!, start, scope, (at, table) => {
      if (visit(search, scope, op.id + 1, at)) lookUp(search, op, table, at, scope, next);
    });
  },
};
