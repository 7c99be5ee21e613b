// What the functions of one compiled parser share: their names, and the constants that they use.
import type { Rule, Token, Value } from "../automaton/automaton.ts";
import type { Twin } from "../automaton/expression.ts";
import { quoted } from "../types/aliases.ts";
import type { Expectations } from "./expectations.ts";
import { rulesFrom } from "./obstacles.ts";

/** Whether a literal can build it: a `node` copies the objects among its fixed fields. */
function isFlat(blank: object): boolean {
  const isPrimitive = (value: unknown): boolean => typeof value !== "object" || value === null;
  return Object.getOwnPropertySymbols(blank).length === 0 && Object.values(blank).every(isPrimitive);
}

export class Unit {
  /** Absent if errors are left to the engine. */
  readonly expectations: Expectations | undefined;
  readonly rules: Rule[];
  /** The rules that are recursive, or lead to one that is. */
  readonly nesting: Set<Rule>;
  readonly tokens = new Map<Token, string>();
  /** The name of each constant, by its code. Each uses only earlier ones. */
  readonly constants = new Map<string, string>();

  constructor(entry: Rule, expectations: Expectations | undefined) {
    this.expectations = expectations;
    this.rules = rulesFrom(entry);
    this.nesting = new Set(this.rules.filter((rule) => rulesFrom(rule).some((each) => each.isRecursive)));
  }

  nameOfRule(rule: Rule, isDeep = false): string {
    return `${isDeep ? "deep" : "rule"}${this.rules.indexOf(rule)}`;
  }

  nameOfToken(token: Token): string {
    if (!this.tokens.has(token)) this.tokens.set(token, `token${this.tokens.size}`);
    return this.tokens.get(token)!;
  }

  regex({ source, flags }: Token): string {
    return this.#constant(
      "regex",
      `new RegExp(${quoted(source)}, ${quoted(`${flags.replace(/[gy]/g, "")}y`)})`,
    );
  }

  /** The author's function, which is reached through the grammar's nodes. */
  twin({ path: [exported, ...keys] }: Twin): string {
    let node = `source[${quoted(exported)}]`;
    for (const key of keys.slice(0, -1)) {
      if (key === "parsers") node += ".parsers";
      else if (typeof key === "number") node = this.#constant("node", `${node}[${key}]`);
      else node += key === "~parser" ? ".target()" : `.${key}`;
    }
    return this.#constant("fn", `${node}.fn`);
  }

  /** The code of a value. `untried` is the variable that stands for the stack of choices. */
  value(value: Value, untried: string): string {
    if (value.kind === "apply") return this.#application(value.twin, value.of[0], untried);
    const parts = "of" in value ? value.of.map((part) => this.value(part, untried)) : [];
    const [first, second] = parts;
    switch (value.kind) {
      case "slot":
        return `slot${value.slot}`;
      case "constant":
        return value.value === undefined ? "undefined" : quoted(value.value);
      case "here":
        return "at";
      case "choices":
        return untried;
      case "list":
        return `[${parts.join(", ")}]`;
      case "append":
        return `${first}.push(${second})`;
      case "text":
        return `text.slice(${first}, at)`;
      case "span":
        return `$.spanOf(run, ${first}, ${second}, at)`;
      case "groups":
        return `$.groupsAt(${this.regex(value.token)}, text, ${first})`;
      case "entry":
        return `$.entryOf(${first}, ${second})`;
      case "fold":
      case "output":
        throw new Error(`An automaton for the runtime has no ${value.kind}`);
    }
  }

  /** All actions share one wrapper, and all nodes one builder, so a JavaScript engine cannot specialise either. */
  #application(twin: Twin, input: Value, untried: string): string {
    const { "~action": action, "~layout": layout } = twin.fn;
    const fn = this.twin(twin);
    const items = (action ?? layout)?.isWhole ? [input] : input.kind === "list" && input.of;
    const codes = items && items.map((item) => this.value(item, untried));
    if (codes && action) return `${this.#constant("body", `${fn}["~action"].body`)}(${codes.join(", ")})`;
    if (!codes || !layout || !isFlat(layout.blank)) return `${fn}(${this.value(input, untried)})`;
    const fields = Object.keys(layout.blank).map((key) => {
      const index = layout.names.indexOf(key);
      const code =
        index < 0 ? this.#constant("fixed", `${fn}["~layout"].blank[${quoted(key)}]`) : codes[index];
      return `${quoted(key)}: ${code ?? "undefined"}`;
    });
    return `{ ${fields.join(", ")} }`;
  }

  #constant(stem: string, code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, `${stem}${this.constants.size}`);
    return this.constants.get(code)!;
  }
}
