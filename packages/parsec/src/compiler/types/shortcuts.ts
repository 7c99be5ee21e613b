// Operations whose operands are partly known here. Each gives what the library's would, at less cost, or else `undefined`.
import { both, either, equals, negate } from "../../operations/logic.ts";
import type { Aliases } from "./aliases.ts";
import { constant, deferred, later, object, type Term } from "./terms.ts";

type Shortcut = (operands: readonly Term[], aliases: Aliases) => Term | undefined;

/** Whether a value is certainly there, or certainly `undefined` or `null`, if that is known. */
export function isPresent(term: Term): boolean | undefined {
  if (term.constant) return term.constant.value !== undefined && term.constant.value !== null;
  // The checker does not take `{}` for an object, since it could be anything.
  return term.isText || term.items || term.members?.size ? true : undefined;
}

/** A test of constants is done by the function itself. */
function byRunning(test: (...values: never[]) => unknown): Shortcut {
  return (operands) =>
    operands.every((operand) => operand.constant) ?
      constant(test(...operands.map((operand) => operand.constant!.value as never)) as boolean)
    : undefined;
}

function textsIn(term: Term): Term[] {
  return term.items?.flatMap(textsIn) ?? (term.constant && term.constant.value === undefined ? [] : [term]);
}

const SHORTCUTS: Record<string, Shortcut> = {
  both: byRunning(both),
  either: byRunning(either),
  equals: byRunning(equals),
  negate: byRunning(negate),

  present: ([value]) => (isPresent(value!) ? value : undefined),

  join([list]) {
    const parts = textsIn(list!);
    if (parts.length === 0 || !parts.every(({ isText }) => isText)) return undefined;
    return parts.reduce((head, tail) =>
      head.constant && tail.constant ?
        constant(`${head.constant.value}${tail.constant.value}`)
      : { ...deferred(`$.Concat<${head.text}, ${tail.text}>`, head, tail), isText: true },
    );
  },

  merge([list]) {
    const [below, above, more] = list!.items ?? [];
    if (!below || !above || more) return undefined;
    return deferred(`$.MergePair<${later(below)}, ${later(above)}>`, below, above);
  },

  toObject([list], aliases) {
    const [entry, more] = list!.items ?? [];
    const [key, value] = entry?.items ?? [];
    if (!key || !value || more) return undefined;
    if (key.constant && key.constant.value === undefined) return object(aliases, []);
    return deferred(`$.OneEntry<${later(key)}, ${value.text}>`, key, value);
  },
};

export function shortcut(aliases: Aliases, name: string, operands: readonly Term[]): Term | undefined {
  return Object.hasOwn(SHORTCUTS, name) ? SHORTCUTS[name]!(operands, aliases) : undefined;
}
