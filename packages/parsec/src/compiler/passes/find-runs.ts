// In a token, finds the loops over one character that never have to give any back: what follows them either cannot
// start with that character, or cannot fail.
import { type StateOf, statesFrom } from "../automaton/automaton.ts";
import { type CharacterClass, charactersIn, NONE, SURROGATES } from "../automaton/characters.ts";
import { isSure } from "../automaton/leads.ts";
import type { Work } from "./work.ts";

/** The class that one round of a loop consumes one character of, if that is all it does. */
function classOfRound(loop: StateOf<"choice">): CharacterClass | undefined {
  const round = loop.first;
  if (!("next" in round) || round.next !== loop) return undefined;
  if (round.op === "character") return round.class;
  const isOneCharacter = round.op === "text" && round.text.length === 1;
  const units = isOneCharacter ? charactersIn(round.text) : SURROGATES;
  return units & SURROGATES ? undefined : { units, pairs: "none" };
}

export function findRuns({ automaton }: Work): void {
  for (const { rule } of automaton.tokens) {
    for (const state of rule.states) {
      if (state.op !== "choice") continue;
      const round = classOfRound(state);
      const next = state.second;
      if (round && ((round.units & next.starts) === NONE || isSure(next)))
        Object.assign(state, { op: "run", class: round, next });
    }
    rule.states = statesFrom(rule.start);
  }
}
