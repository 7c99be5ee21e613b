// Sets of characters, as types: a test of the next character, and the run of them at the start of a text.
import {
  ANYTHING,
  type CharacterClass,
  type Characters,
  charactersIn,
  END,
  EVERY_UNIT,
  HOLE,
  isListable,
  membersOf,
} from "../automaton/characters.ts";
import { type Aliases, literally, nameless, quoted, template, when } from "./aliases.ts";

/** What the checker puts in a text for each hole. */
export const HOLE_MARK = "\ufdef";

/** A run that stops at no more characters than these is found by searching for them. */
const MOST_STOPS = 40;

/** With "" for the end. */
function listed(set: Characters): string[] {
  const members = membersOf(set & ~charactersIn(HOLE_MARK));
  return [...members, ...(set & HOLE ? [HOLE_MARK] : []), ...(set & END ? [""] : [])];
}

function union(aliases: Aliases, types: string[]): string {
  return types.length > 1 ? aliases.constant("Any", types.join(" | ")) : (types[0] ?? "never");
}

export function unionOf(aliases: Aliases, set: Characters): string {
  return union(aliases, listed(set).map(quoted));
}

/** Whether types can tell exactly where a run of this class ends. */
export function isExact({ units, pairs }: CharacterClass): boolean {
  return pairs === "none" ? isListable(units) : pairs === "all" && isListable(EVERY_UNIT & ~units);
}

/** `yes` if the next character of `text` is in a `rounded` set, and else `no`. */
export function ifNext(aliases: Aliases, text: string, set: Characters, yes: string, no: string): string {
  if (set === ANYTHING) return yes;
  const isInverse = isListable(EVERY_UNIT & ~set);
  const members = unionOf(aliases, isInverse ? ANYTHING & ~set : set);
  return when(`$.First<${text}>`, members, isInverse ? no : yes, isInverse ? yes : no);
}

/** Cuts the text at each stop in turn. Most texts have none left after the likeliest. */
function prefixUntil(aliases: Aliases, [stop, ...others]: string[]): string {
  return aliases.named("Until", [stop, ...others].join(""), () => {
    const pattern = `\`\${infer H}${literally(stop!)}\${string}\``;
    if (others.length === 0) return `<S> = ${when("S", pattern, "H", "S")}`;
    const hasStop = union(
      aliases,
      others.map((other) => `\`\${string}${literally(other)}\${string}\``),
    );
    const rest = aliases.named("Within", others.join(""), () => {
      return `<S> = ${when("S", hasStop, `${prefixUntil(aliases, others)}<S>`, "S")}`;
    });
    return `<S> = ${when("S", pattern, `${rest}<H>`, `${rest}<S>`)}`;
  });
}

/** Reads eight characters at a time. Where fewer are left, it adds marks that are in no class. */
function prefixAmong(aliases: Aliases, units: Characters): string {
  const set = unionOf(aliases, units);
  const padded = `\`\${S}${literally(HOLE_MARK.repeat(8))}\``;
  const taken = (...parts: string[]): string => template("", "T", ...parts);
  const four = aliases.named("Four", set, () => {
    const late = `C extends ${set} ? ${taken("A", "B", "C")} : ${taken("A", "B")}`;
    return `<T, A, B, C> = A | B extends ${set} ? (${late}) : A extends ${set} ? ${taken("A")} : T`;
  });
  const eight = aliases.named("Eight", set, (self) => {
    const pattern = template("", ...[..."ABCDEFGHR"].map((name) => `infer ${name}`));
    const late = `E | F | G | H extends ${set} ? ${self}<R, ${taken(..."ABCDEFGH")}> : ${four}<${taken(..."ABCD")}, E, F, G>`;
    const early = `A | B | C | D extends ${set} ? (${late}) : ${four}<T, A, B, C>`;
    return `<S, T> = ${nameless(`S extends ${pattern} ? (${early}) : ${self}<${padded}, T>`)}`;
  });
  // A word that was cut at its delimiter is mostly short, and would be matched against eight characters twice.
  return aliases.named("Among", set, () => `<S> = ${eight}<$.Padded<S>, "">`);
}

function prefixOutside(aliases: Aliases, stops: Characters): string {
  const set = unionOf(aliases, stops);
  return aliases.named("Outside", set, (self) => {
    const more = `C extends ${set} ? T : ${self}<R, ${template("", "T", "C")}>`;
    return `<S, T = ""> = ${nameless(`S extends ${template("", "infer C", "infer R")} ? (${more}) : T`)}`;
  });
}

/** The stops that a text is likeliest to have, the likeliest last. */
const COMMON_STOPS = "\n)}:/,'\" ";

/** The name of an alias that gives the longest start of a text whose characters are all in an exact class. */
export function prefixOf(aliases: Aliases, { units, pairs }: CharacterClass): string {
  if (pairs === "none") return prefixAmong(aliases, units);
  const outside = (EVERY_UNIT & ~units) | HOLE;
  const stops = listed(outside).sort((a, b) => COMMON_STOPS.indexOf(b) - COMMON_STOPS.indexOf(a));
  return stops.length > MOST_STOPS ? prefixOutside(aliases, outside) : prefixUntil(aliases, stops);
}

/** The name of an alias that gives what is left of a text after any white space, which is the class `units`. */
export function skipOf(aliases: Aliases, units: Characters): string {
  const set = unionOf(aliases, units);
  return aliases.named("Skip", set, (self) => {
    const more = aliases.named("More", set, () => {
      // A space is mostly alone, and a line end has an indent after it.
      const run = `$.After<S, ${prefixAmong(aliases, units)}<S>>`;
      return `<S> = ${nameless(`S extends ${template(" ", "infer R")} ? ${self}<R> : ${run}`)}`;
    });
    return `<S> = ${nameless(when("$.First<S>", set, `${more}<S>`, "S"))}`;
  });
}
