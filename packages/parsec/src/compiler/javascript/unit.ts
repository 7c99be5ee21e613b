// What the functions of one compiled parser share: their names and parameters, and the constants that they use.
//
// They also share the variables `run`, `text`, `at` and `code`, which is always the character at `at`.
// A rule that reads its context gets that as `slot0`. One that can
// nest gets `depth`, which counts the recursive rules around it, and `from`, which is where the innermost of them starts.
import { CONTEXT, type Rule, type Token, type Value } from "../automaton/automaton.ts";
import type { Twin } from "../automaton/expression.ts";
import { isFickle } from "../automaton/leads.ts";
import { slotsReadBy } from "../automaton/slots.ts";
import { untilStable } from "../passes/work.ts";
import { quoted } from "../types/aliases.ts";
import { CODE_AT } from "./characters.ts";
import type { Constants } from "./constants.ts";
import type { Functions } from "./functions/index.ts";
import { rulesFrom } from "./obstacles.ts";
import { isWrittenOut } from "./tokens.ts";

interface Call {
  /** By default these are the caller's own. */
  readonly context?: Value;
  readonly nesting?: string;
  readonly isDeep?: boolean;
}

function findContextReaders(rules: readonly Rule[]): Set<Rule> {
  const readers = new Set<Rule>();
  const reads = ({ states }: Rule): boolean =>
    states.some(
      (state) => (state.op !== "call" || readers.has(state.rule)) && slotsReadBy(state).includes(CONTEXT),
    );
  untilStable(() => {
    const { size } = readers;
    for (const rule of rules.filter(reads)) readers.add(rule);
    return readers.size > size;
  });
  return readers;
}

/** The shared variables, and the functions that move them. Unlike `let`, `var` needs no check that it has been set. */
export const SHARED = `var run, text = "", at = 0, code = 0;
const land = (place, next) => (at = place, code = next, true);
const moveTo = (at) => land(at, ${CODE_AT});
const take = (match, end = match(text, at)) => end >= 0 && moveTo(end);`;

export class Unit {
  readonly entry: Rule;
  readonly rules: Rule[];
  /** The rules that are recursive, or lead to one that is. */
  readonly nesting: Set<Rule>;
  /** The names of the tokens that are written out. */
  readonly tokens = new Map<Token, string>();
  readonly #contextReaders: Set<Rule>;
  readonly #constants: Constants;
  readonly #functions: Functions;

  constructor(entry: Rule, constants: Constants, functions: Functions) {
    this.entry = entry;
    this.rules = rulesFrom(entry);
    this.nesting = new Set(this.rules.filter((rule) => rulesFrom(rule).some((each) => each.isRecursive)));
    this.#contextReaders = findContextReaders(this.rules);
    this.#constants = constants;
    this.#functions = functions;
  }

  call(rule: Rule, { context, nesting = "from, depth", isDeep = false }: Call): string {
    const given = [
      ...(this.#contextReaders.has(rule) ? [context ? this.value(context) : "slot0"] : []),
      ...(this.nesting.has(rule) ? [nesting] : []),
    ];
    return `${isDeep ? "deep" : "rule"}${this.rules.indexOf(rule)}(${given.join(", ")})`;
  }

  /** The statements that start a parse, once the shared variables are set. */
  callEntry(): string {
    const context = this.#contextReaders.has(this.entry) ? "const slot0 = run.context;\n" : "";
    return `${context}return ${this.call(this.entry, { nesting: "-1, 0" })};`;
  }

  headOf(rule: Rule, isDeep = false): string {
    return `function${isDeep ? "*" : ""} ${this.call(rule, { isDeep })} {`;
  }

  /** What a recursive rule does first. Rules that start at the same position count once. */
  nestingOf(rule: Rule, limit: string, beyond: string): string {
    return rule.isRecursive ? `if (at !== from && ++depth > ${limit}) ${beyond}\nfrom = at;` : "";
  }

  /** Whether a token matches in every place. */
  isSure(token: Token): boolean {
    return token.mayBeEmpty && !isFickle(token);
  }

  /** An expression that consumes a token, and gives whether it is there. */
  take(token: Token): string {
    if (!isWrittenOut(token)) return this.takeByRegex(token);
    if (!this.tokens.has(token)) this.tokens.set(token, `token${this.tokens.size}`);
    return `${this.tokens.get(token)}(at, code)`;
  }

  takeByRegex(token: Token): string {
    return `take(${this.matcher(token)})`;
  }

  /** The function that gives the end of a token's match, or -1, and consumes nothing. */
  matcher({ source, flags }: Token): string {
    return this.#constants.add("match", `$.matcher(${quoted(source)}${flags && `, ${quoted(flags)}`})`);
  }

  twin(twin: Twin): string {
    return this.#functions.nameOf(twin);
  }

  value(value: Value): string {
    if (value.kind === "apply") {
      const [input] = value.of;
      const items = input.kind === "list" ? input.of.map((item) => () => this.value(item)) : undefined;
      return this.#functions.apply(value.twin, () => this.value(input), items);
    }
    const parts = "of" in value ? value.of.map((part) => this.value(part)) : [];
    const [first, second] = parts;
    switch (value.kind) {
      case "slot":
        return `slot${value.slot}`;
      case "constant":
        return value.value === undefined ? "undefined" : quoted(value.value);
      case "here":
        return "at";
      case "choices":
        return "untried";
      case "list":
      case "noItems":
        return `[${parts.join(", ")}]`;
      case "append":
        return `${first}.push(${second})`;
      case "text":
        return `text.slice(${first}, at)`;
      case "span":
        return `$.spanOf(run, ${first}, ${second}, at)`;
      case "groups": {
        const flags = `${value.token.flags.replace(/[gy]/g, "")}y`;
        const regex = this.#constants.add(
          "regex",
          `new RegExp(${quoted(value.token.source)}, ${quoted(flags)})`,
        );
        return `$.groupsAt(${regex}, text, ${first})`;
      }
      case "entry":
        return `$.entryOf(${first}, ${second})`;
      case "items":
      case "fold":
      case "output":
        throw new Error(`An automaton for the runtime has no ${value.kind}`);
    }
  }
}
