// How compiled code gets the grammar's functions. Through the grammar's nodes it can reach any, but a bundle must then hold
// the grammar and its combinators. So where it can, it imports a function, makes it again, or has a copy of its code.
import type { Mapper } from "../../../grammar/node.ts";
import type { Twin } from "../../automaton/expression.ts";
import { quoted } from "../../types/aliases.ts";
import { Constants } from "../constants.ts";
import { copyFunction, NoCopy, type Outer } from "./copy.ts";
import { literalOf, objectOf } from "./literals.ts";
import { builtIn, type Surroundings } from "./surroundings.ts";

/** Says why a function can be reached only through its node. */
export class Tie extends Error {
  readonly rule: string;

  constructor(rule: string, words: string) {
    super(words);
    this.rule = rule;
  }
}

/** For each maker of twins, the function of the entry point `compiled` that does what they do. */
const RUNNERS = { action: "callWithTwelve", foldLeft: "foldFromLeft", foldRight: "foldFromRight" };

/** Code that is printed only if it is used. */
type Later = () => string;

export class Functions {
  readonly #constants: Constants;
  readonly #surroundings: Surroundings;
  readonly #usesNodes: boolean;
  readonly #names = new Map<unknown, string>();

  /** Unless it `usesNodes`, it throws a `Tie` for a function that it could reach only so. */
  constructor(constants: Constants, surroundings: Surroundings, usesNodes: boolean) {
    this.#constants = constants;
    this.#surroundings = surroundings;
    this.#usesNodes = usesNodes;
  }

  nameOf(twin: Twin): string {
    return this.#reach(twin, twin.fn, "");
  }

  /** All actions share one wrapper, and all nodes one builder, which a JavaScript engine cannot specialise. This skips them. */
  apply(twin: Twin, input: Later, items: readonly Later[] | undefined): string {
    const action = twin.fn["~action"];
    const values = action?.isWhole ? [input] : items;
    if (!action || !values)
      return this.#asLiteral(twin.fn, input, items) ?? `${this.nameOf(twin)}(${input()})`;
    return `${this.#reach(twin, action.body, '["~action"].body')}(${values.map((value) => value()).join(", ")})`;
  }

  /** What `constant` or `node` gives, as a literal. `items` are the elements of its input, if they are known apart. */
  #asLiteral(fn: Mapper, input: Later, items: readonly Later[] | undefined): string | undefined {
    const literal = (value: unknown): string | undefined => literalOf(value, this.#surroundings.isSpelled);
    if (fn["~recipe"]?.[0] === "constant") return literal(fn(undefined));
    const layout = fn["~layout"];
    const values =
      layout?.names.length === 0 ? []
      : layout?.isWhole ? [input]
      : items;
    if (!layout || !values || literal(fn(undefined)) === undefined) return undefined;
    const codeOf = (key: string, fixed: unknown): string =>
      values[layout.names.indexOf(key)]?.() ?? literal(fixed)!;
    return objectOf(Object.entries(fn(undefined) as object).map(([key, fixed]) => [key, codeOf(key, fixed)]));
  }

  /** `fn` is the twin's function, or is reached from that by `members`. */
  #reach({ path: [exported, ...keys], rule }: Twin, fn: unknown, members: string): string {
    try {
      if (!this.#usesNodes) return this.#named(fn);
    } catch (thrown) {
      throw thrown instanceof NoCopy ? new Tie(rule, thrown.message) : thrown;
    }
    let node = `source[${quoted(exported)}]`;
    for (const key of keys.slice(0, -1)) {
      if (key === "parsers") node += ".parsers";
      else if (typeof key === "number") node = this.#constants.add("node", `${node}[${key}]`);
      else node += key === "~parser" ? ".target()" : `.${key}`;
    }
    return this.#constants.add("fn", `${node}.fn${members}`);
  }

  /** The name of a constant that is the function `value`, or that does the same when it is called. */
  #named(value: unknown): string {
    const fn = value as Mapper & { "~run"?: Mapper };
    const known = this.#names.get(fn);
    if (known) return known;
    const imported = this.#surroundings.library.get(fn) ?? builtIn(fn);
    if (imported) return this.#constants.add("fn", imported);
    if (fn["~run"]) return this.#named(fn["~run"]);
    const remade = this.#remade(fn);
    if (remade) return this.#constants.add("fn", remade);
    const own = this.#surroundings.own.get(fn);
    if (own && !this.#canCopy(fn)) return this.#constants.add("fn", own);

    const name = this.#constants.newName("fn");
    this.#names.set(fn, name);
    this.#constants.define(
      name,
      copyFunction(fn, (outer) => this.#codeOf(outer)),
    );
    return name;
  }

  #codeOf(outer: Outer): string | undefined {
    const { value, isCalled, imported } = outer;
    const { library, own, imports, isSpelled } = this.#surroundings;
    // An import is better than a copy, since its module may give it another value later.
    const asImport = imported && !library.has(value) ? imports?.codeOf(imported) : undefined;
    if (asImport || !("value" in outer)) return asImport;
    if (typeof value === "function" && (isCalled || "~run" in value)) return this.#named(value);
    const code =
      Object(value) === value ? (library.get(value) ?? own.get(value)) : literalOf(value, isSpelled);
    return code && this.#constants.add("fn", code);
  }

  /** Finds out by a trial, in which the function itself cannot be imported. */
  #canCopy(fn: unknown): boolean {
    const own = new Map([...this.#surroundings.own].filter(([value]) => value !== fn));
    const trial = new Functions(new Constants(), { ...this.#surroundings, own }, false);
    for (const [known, name] of this.#names) trial.#names.set(known, name);
    try {
      return Boolean(trial.#named(fn));
    } catch (thrown) {
      if (thrown instanceof NoCopy) return false;
      throw thrown;
    }
  }

  /** Code that makes one of this package's own functions again. */
  #remade(fn: Mapper): string | undefined {
    const { "~pick": pick, "~action": action, "~layout": layout, "~recipe": recipe } = fn;
    if (pick !== undefined) return `(parts) => parts?.[${pick}]`;
    if (action) return `(value) => ${this.#named(action.body)}(${action.isWhole ? "" : "..."}value)`;
    if (recipe && recipe[0] !== "constant")
      return `(value) => $.${RUNNERS[recipe[0]]}(${this.#named(recipe[1])}, value)`;
    if (!recipe && !layout) return undefined;
    const literal = this.#asLiteral(
      fn,
      () => "value",
      layout?.names.map((_, index) => () => `value?.[${index}]`),
    );
    if (!literal)
      throw new NoCopy("a constant or a node holds more than plain data that is spelled in the source");
    return `(value) => (${literal})`;
  }
}
