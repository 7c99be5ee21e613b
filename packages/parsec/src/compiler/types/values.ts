// The automaton's values as terms, and the slots that each state still needs.
import { CONTEXT, type Slot, type State, successorsOf, type Value } from "../automaton/automaton.ts";
import { foldStepOf } from "../automaton/expression.ts";
import { applied } from "./actions.ts";
import type { Aliases } from "./aliases.ts";
import { built, constant, deferred, fixed, later, type Term, tuple, typeAt, UNDEFINED } from "./terms.ts";

/** What a value is worked out from. `T` is the whole text. */
export interface Scope {
  readonly aliases: Aliases;
  readonly place: string;
  readonly choices: Term;
  slot(slot: Slot): Term;
}

export function termOf(value: Value, scope: Scope): Term {
  const { aliases, place } = scope;
  const parts = "of" in value ? value.of.map((part) => termOf(part, scope)) : [];
  const [first = UNDEFINED, second = UNDEFINED] = parts;
  switch (value.kind) {
    case "slot":
      return scope.slot(value.slot);
    case "constant":
      return constant(value.value);
    case "here":
      return deferred(place);
    case "choices":
      return scope.choices;
    case "list":
      return tuple(aliases, parts);
    case "noItems":
      return { ...fixed("$.NoItems"), grown: [] };
    case "append": {
      const grown = first.grown && [...first.grown, second];
      if (grown?.length === 1)
        return { ...built(aliases, [second], ([item]) => `$.OneItem<${item}>`), grown };
      return { ...deferred(`$.Appended<${later(first)}, ${second.text}>`, ...parts), grown };
    }
    case "items":
      return first.grown ? tuple(aliases, first.grown) : deferred(`$.At<${first.text}, "top">`, first);
    case "apply":
      return applied(aliases, value.twin.type, value.twin.path, first);
    case "fold": {
      const input: Term =
        second.items ?
          tuple(aliases, [first, ...second.items])
        : {
            ...deferred(`$.Prepend<${first.text}, $.Elements<${later(second)}>>`, ...parts),
            nature: "built",
          };
      return applied(aliases, foldStepOf(value.twin)!, [...value.twin.path, "~operand"], input);
    }
    case "text":
      return deferred(`$.TextBetween<${first.text}, ${place}>`, first);
    case "span":
      return {
        ...deferred(`$.SpanOf<${first.text}, T, ${second.text}, ${place}>`, ...parts),
        nature: "built",
      };
    case "groups":
      throw new Error("An automaton for the checker has no groups");
    case "entry":
      return deferred(`$.EntryIn<${later(first)}, ${later(second)}>`, ...parts);
    case "output":
      return deferred(`$.Output<$.Later<S, ${typeAt([...value.hole.path, "parser"])}>>`);
  }
}

/** What a `check` or a `lookup` notes: "problem", "doubt" or `never`. */
export function noteOf(state: State & { op: "check" | "lookup" }, scope: Scope): Term {
  if (state.op === "check") {
    const words = applied(scope.aliases, state.twin.type, state.twin.path, termOf(state.value, scope));
    return deferred(`$.NoteOnWords<${later(words)}>`, words);
  }
  const [table, name] = [termOf(state.table, scope), termOf(state.name, scope)];
  return deferred(`$.NoteOnName<${later(table)}, ${later(name)}>`, table, name);
}

function slotsRead(state: State, aliases: Aliases): readonly Slot[] {
  const slot = (read: Slot): Term => ({ ...deferred("V"), uses: [read] });
  const scope: Scope = { aliases, place: "S", choices: deferred("B"), slot };
  if (state.op === "check" || state.op === "lookup") return noteOf(state, scope).uses;
  if ("mark" in state) return [state.mark];
  const value = state.op === "call" ? state.context : "value" in state && state.value;
  return value ? termOf(value, scope).uses : [];
}

/** The slots of one rule that only ever hold the match of a token. */
export function findTexts(states: readonly State[]): Set<Slot> {
  const isMatch = (state: State): boolean => state.op === "token" && !state.token.hasGroups;
  const written = (state: State): Slot[] =>
    state.op === "set" ? [state.slot]
    : "into" in state && state.into !== undefined ? [state.into]
    : [];
  const others = new Set([CONTEXT, ...states.filter((state) => !isMatch(state)).flatMap(written)]);
  return new Set(states.flatMap(written).filter((slot) => !others.has(slot)));
}

/** For each state, the slots that it or a later state reads before they are set again. */
export function findLive(states: readonly State[], aliases: Aliases): Map<State, Set<Slot>> {
  const live = new Map(states.map((state) => [state, new Set<Slot>()]));
  const lastFirst = states.toReversed().map((state) => ({ state, reads: slotsRead(state, aliases) }));
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { state, reads } of lastFirst) {
      const slots = live.get(state)!;
      const { size } = slots;
      const written = state.op === "set" ? state.slot : "into" in state && state.into;
      const after = successorsOf(state).flatMap((next) => [...live.get(next)!]);
      const isRead =
        state.op === "set" ?
          after.includes(state.slot)
        : state.op !== "call" || live.get(state.rule.start)!.has(CONTEXT);
      for (const slot of [...after.filter((each) => each !== written), ...(isRead ? reads : [])])
        slots.add(slot);
      hasGrown ||= slots.size > size;
    }
  }
  return live;
}
