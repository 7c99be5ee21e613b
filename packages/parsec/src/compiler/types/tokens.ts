// A token, as an alias that gives what it matches at the start of a text, or `never`.
//
// The compiler caches an alias by its argument. The rest of a text is always new, but words recur. So the text is first
// cut at a *delimiter*: a character that may follow the token, and that its regex cannot tell from the end.
import type { State, Token } from "../automaton/automaton.ts";
import {
  type CharacterClass,
  type Characters,
  charactersIn,
  isWithin,
  NONE,
} from "../automaton/characters.ts";
import { type Aliases, literally, quoted, when } from "./aliases.ts";
import { HOLE_MARK, ifNext, isExact, prefixOf, skipOf } from "./characters.ts";
import { type Endings, type Machine, rulesFrom } from "./machine.ts";

/** The everyday tokens, which need no states. A "word" is a run that starts with a `lead`. */
export type TokenForm =
  | { kind: "peek"; class: CharacterClass; isNegated: boolean }
  | { kind: "run"; class: CharacterClass; isSpace: boolean }
  | { kind: "word"; lead: CharacterClass; class: CharacterClass }
  | { kind: "states" };

function isSpace({ pairs, units }: CharacterClass): boolean {
  return pairs === "none" && isWithin(charactersIn(" "), units);
}

export function formOf({ rule: { states }, hasGroups }: Token): TokenForm {
  if (hasGroups) return { kind: "states" };
  const [first, second] = states as [State, State | undefined];
  const isLast = (state: State): boolean => "next" in state && state.next.op === "return";
  if (first.op === "peek" && isLast(first))
    return { kind: "peek", class: first.class, isNegated: first.isNegated };
  if (first.op === "run" && isLast(first) && isExact(first.class))
    return { kind: "run", class: first.class, isSpace: isSpace(first.class) };
  const isWord = first.op === "character" && second?.op === "run" && isLast(second);
  if (
    isWord &&
    isExact(first.class) &&
    isExact(second.class) &&
    isWithin(first.class.units, second.class.units)
  )
    return { kind: "word", lead: first.class, class: second.class };
  return { kind: "states" };
}

/**
 * For white space that may have comments: its `blanks`, and the characters that lead to the rest of the token. Where none
 * of those follows the blanks, the token ends with them. It never fails.
 */
export function spacingOf({
  rule: { start },
  hasGroups,
}: Token): { blanks: Characters; leads: Characters } | undefined {
  if (hasGroups || start.op !== "run" || !isExact(start.class) || !isSpace(start.class)) return undefined;
  const { next } = start;
  if (next.op !== "choice" || !next.remembers || next.second.op !== "return") return undefined;
  return { blanks: start.class.units, leads: next.first.starts };
}

/** The space, which parts most words, and then the others by how seldom a text has them unless they part its words. */
const DELIMITERS = [" ", "/", ",", ")", "}", ";", ":", ".", "\n"];
const MOST_DELIMITERS = 2;

function delimitersOf({ follow }: Token, states: State[]): string[] {
  if (states.some(({ op }) => op === "end" || op === "handOver")) return [];
  const mentioned = states.reduce<Characters>((set, state) => {
    if (state.op === "text") return set | charactersIn(state.text);
    return "class" in state ? set | state.class.units : set;
  }, NONE);
  return DELIMITERS.filter((each) => charactersIn(each) & follow & ~mentioned).slice(0, MOST_DELIMITERS);
}

export function mayHandOver(state: State): boolean {
  if (state.op === "character") {
    const { next, class: wanted } = state;
    const isLead = next.op === "run" && isExact(next.class) && isWithin(wanted.units, next.class.units);
    return !isExact(wanted) || (wanted.pairs === "all" && !isLead);
  }
  return state.op === "handOver" || ("class" in state && !isExact(state.class));
}

export interface Matcher {
  readonly name: string;
  /** It may also give a text that the text does not start with, which means that it cannot tell. */
  readonly mayHandOver: boolean;
}

function matchOf(
  aliases: Aliases,
  token: Token,
  isDriven: boolean,
  machineFor: (endings: Endings) => Machine,
): string {
  const form = formOf(token);
  if (form.kind === "run") return `${prefixOf(aliases, form.class)}<S>`;
  if (form.kind === "word")
    return ifNext(aliases, "S", form.lead.units, `${prefixOf(aliases, form.class)}<S>`, "never");
  const endings: Endings =
    isDriven ?
      {
        match: (_, { place }) => `$.Matched<$.Between<T, ${place}>>`,
        failure: "$.Mismatched",
        handOver: "$.HandedOver",
      }
    : {
        match: (_, { place }) => `$.Between<T, ${place}>`,
        failure: "never",
        handOver: `\`\${T}${literally(HOLE_MARK)}\``,
      };
  const start = machineFor(endings).start(token.rule, "S", "never");
  return isDriven ? `$.TokenIn<S, $.LastState<${start}>>` : start;
}

export function matcherOf(
  aliases: Aliases,
  token: Token,
  machineFor: (endings: Endings) => Machine,
): Matcher {
  const states = rulesFrom([token.rule]).flatMap((rule) => rule.states);
  const isDriven = states.some((state) => state.op === "choice" && (state.remembers || state.isLoop));
  const key = `${token.flags}/${token.source}`;
  let name = aliases.named("Token", key, () => `<S> = ${matchOf(aliases, token, isDriven, machineFor)}`);
  const form = formOf(token);
  // A run up to some stop is one search already.
  const isSearch = "class" in form && form.class.pairs === "all";
  for (const delimiter of isSearch ? [] : delimitersOf(token, states).reverse()) {
    // A tail call would bypass the cache, so each stands in a template.
    const [head, whole] = ["H", "S"].map((text) => `$.Copy<${name}<${text}>>`) as [string, string];
    const body = when("S", `\`\${infer H}${literally(delimiter)}\${string}\``, head, whole);
    name = aliases.named("Token", delimiter + name, () => `<S> = ${body}`);
  }
  return { name, mayHandOver: isDriven || states.some(mayHandOver) };
}

/** The name of an alias that gives the last state of a regex's run. Its value is the match and the groups. */
export function groupsOf(aliases: Aliases, token: Token, machineFor: (endings: Endings) => Machine): string {
  const places = token.groupNames.flatMap((name, index) =>
    name === null ? [] : `${quoted(name)}: "${index + 1}"`,
  );
  const named = (parts: string): string =>
    places.length > 0 ? `$.WithGroups<${parts}, { ${places.join("; ")} }>` : parts;
  const endings: Endings = {
    match: (_rule, _registers, value) => `$.Matched<${named(value!.text)}>`,
    failure: "$.Mismatched",
    handOver: "$.HandedOver",
  };
  return aliases.named(
    "Groups",
    token,
    () => `<S> = $.LastState<${machineFor(endings).start(token.rule, "S", "never")}>`,
  );
}

/** The name of an alias that gives what is left of a text after a token with a `spacingOf`, or 0 if it cannot tell. */
export function pastOf(aliases: Aliases, token: Token, matcher: Matcher): string {
  const { blanks, leads } = spacingOf(token)!;
  const whole = aliases.named("Comments", matcher.name, () => {
    return `<S> = ${when("S", `$.Joined<${matcher.name}<S>, infer R>`, "R", "0")}`;
  });
  const afterBlanks = aliases.named("Blanks", matcher.name, () => {
    return `<S> = ${ifNext(aliases, "S", leads, `${whole}<S>`, "S")}`;
  });
  return aliases.named("Past", matcher.name, () => `<S> = ${afterBlanks}<${skipOf(aliases, blanks)}<S>>`);
}
