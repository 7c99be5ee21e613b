// The functions of a compiled parser: one for each rule, and one for each token.
import type { Rule, State, Token } from "../automaton/automaton.ts";
import { ASCII, END, EVERY_UNIT } from "../automaton/characters.ts";
import { Body, type Dialect, lines } from "./body.ts";
import { EVERY_CODE, rangesOf, READ_CODE, testFor } from "./characters.ts";
import type { Unit } from "./unit.ts";

/** A class with more ranges than this, such as `\p{L}`, is quicker and smaller as a regex. */
const MOST_RANGES = 12;

/**
 * A rule gives the end of its match, and leaves its value in `run.value`, or else gives `~at` for where it failed. `slot0`
 * is its context. `depth` counts the recursive rules around it, of which the innermost starts at `from`.
 */
const PARAMETERS = "run, text, at, slot0, from, depth";

/** What a recursive rule does first. Rules that start at the same position count once. */
function nestingOf(rule: Rule, unit: Unit, isDeep: boolean): string {
  const deeper = `return $.runDeep(${unit.nameOfRule(rule, true)}(run, text, at, slot0, from, depth - 1));`;
  // As in the engine, a rule that cannot start here is not too deep: it fails.
  const mayStart = testFor(unit.expectations?.mayBeEmpty(rule) ? EVERY_CODE : rule.start.starts);
  const guard =
    isDeep ?
      `if (++depth > run.maxDepth) {\n${READ_CODE}\nif (${mayStart}) throw $.depthError(run, at);\n}`
    : `if (++depth > run.room) ${unit.expectations ? deeper : "throw $.GIVE_UP;"}`;
  return `if (at !== from) {\n${guard}\nfrom = at;\n}`;
}

/** The deep form of a rule is a generator, which yields its calls, so that they take no room on the native stack. */
export function printRule(rule: Rule, unit: Unit, isDeep: boolean): string {
  const expected = (state: State): number | undefined => unit.expectations?.numberOf(state);
  const dialect: Dialect = {
    untried: "run.untried",
    read: READ_CODE,
    known: EVERY_CODE,
    fail: "return ~at;",
    giveUp: "throw $.GIVE_UP;",
    reread: (place) => `if ((run.fuel -= 1 + at - ${place}) < 0) throw $.GIVE_UP;`,
    consumed: (next) => (unit.expectations ? `run.expected = ${expected(next)};` : ""),
    call({ rule: called, next }, context) {
      const yields = isDeep && unit.nesting.has(called);
      const call = `${unit.nameOfRule(called, yields)}(run, text, at, ${context}, from, depth)`;
      return lines(
        `end = ${yields ? "yield " : ""}${call};`,
        unit.expectations ? `$.resume(run, at, end, ${expected(next)});` : "",
      );
    },
  };
  const body = new Body(rule, unit, dialect).print(rule.isRecursive ? nestingOf(rule, unit, isDeep) : "");
  return `function${isDeep ? "*" : ""} ${unit.nameOfRule(rule, isDeep)}(${PARAMETERS}) {\n${body}\n}`;
}

/** A token gives the end of its match, or -1. Where its states cannot tell, it asks the regex. */
export function printToken(token: Token, unit: Unit): string {
  const { states } = token.rule;
  const head = `function ${unit.nameOfToken(token)}(text, start) {`;
  const askRegex = (): string => `return $.matchRegex(${unit.regex(token)}, text, start);`;
  if (states.some(({ op }) => op === "call" || op === "handOver")) return lines(head, askRegex(), "}");

  const isWide = (state: State): boolean =>
    "class" in state && (state.class.pairs === "some" || rangesOf(state.class.units).length > MOST_RANGES);
  const isAsciiOnly = /[uv]/.test(token.flags) || states.some(isWide);
  const remembers = states.some((state) => state.op === "choice" && state.remembers);
  const dialect: Dialect = {
    untried: "untried",
    read: isAsciiOnly ? `${READ_CODE}\nif (${testFor(EVERY_UNIT & ~ASCII)}) ${askRegex()}` : READ_CODE,
    known: isAsciiOnly ? ASCII | END : EVERY_CODE,
    fail:
      remembers ? `return untried > 0 ? $.matchRegex(${unit.regex(token)}, text, start) : -1;` : "return -1;",
    giveUp: remembers ? askRegex() : "",
    reread: () => "",
    consumed: () => "",
    call: () => "",
  };
  // With the flag `u`, a regex that starts inside a surrogate pair has rules of its own.
  const body = new Body(token.rule, unit, dialect).print(isAsciiOnly ? dialect.read : "");
  return lines(head, "let at = start, untried = 0;", body, "}");
}
