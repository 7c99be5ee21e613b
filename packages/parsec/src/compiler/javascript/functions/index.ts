// How compiled code gets the grammar's functions. Through the grammar's nodes it can reach any, but a bundle must then hold
// the grammar and its combinators. So where it can, it imports a function, makes it again, or has a copy of its code.
import type { Mapper } from "../../../grammar/node.ts";
import type { Twin } from "../../automaton/expression.ts";
import { quoted } from "../../types/aliases.ts";
import { Constants } from "../constants.ts";
import { copyFunction, NoCopy } from "./copy.ts";
import { literalOf, objectOf } from "./literals.ts";

/** The code by which the compiled module can import each value. */
export interface Importable {
  readonly library: ReadonlyMap<unknown, string>;
  /** What the author's own modules export. To import that may bring the whole module, so a copy is better. */
  readonly own: ReadonlyMap<unknown, string>;
}

/** Says why a function can be reached only through its node. */
export class Tie extends Error {
  readonly rule: string;

  constructor(rule: string, words: string) {
    super(words);
    this.rule = rule;
  }
}

/** The exports of modules, each of which the compiled module imports under a name. Primitives have no identity to go by. */
export function exportsOf(modules: Record<string, object>): Map<unknown, string> {
  const codes = new Map<unknown, string>();
  for (const [module, exports] of Object.entries(modules))
    for (const [name, value] of Object.entries(exports)) {
      if (Object(value) !== value || codes.has(value)) continue;
      codes.set(value, `${module}[${quoted(name)}]`);
      if ("~run" in value && !codes.has(value["~run"]))
        codes.set(value["~run"], `${codes.get(value)}["~run"]`);
    }
  return codes;
}

const BUILT_IN: Record<string, object> = { globalThis, JSON, Object, Array, Number, String, Math, Date };

function builtIn(fn: Mapper): string | undefined {
  if (!String(fn).endsWith("{ [native code] }")) return undefined;
  const holder = Object.keys(BUILT_IN).find((name) => Reflect.get(BUILT_IN[name]!, fn.name) === fn);
  return holder && `globalThis${holder === "globalThis" ? "" : `.${holder}`}[${quoted(fn.name)}]`;
}

/** Code that is printed only if it is used. */
type Later = () => string;

/** What `constant` or `node` gives, as a literal. `items` are the elements of its input, if they are known apart. */
function asLiteral(fn: Mapper, input: Later, items: readonly Later[] | undefined): string | undefined {
  if (fn["~recipe"]?.[0] === "constant") return literalOf(fn(undefined));
  const layout = fn["~layout"];
  const values = layout?.isWhole ? [input] : items;
  if (!layout || !values) return undefined;
  const blank = fn(undefined) as object;
  if (literalOf(blank) === undefined) return undefined;
  const codeOf = (key: string, fixed: unknown): string =>
    values[layout.names.indexOf(key)]?.() ?? literalOf(fixed)!;
  return objectOf(Object.entries(blank).map(([key, fixed]) => [key, codeOf(key, fixed)]));
}

/** Finds out by a trial, in which the function cannot be imported. */
function canCopy(fn: Mapper, { library, own }: Importable): boolean {
  const importable = { library, own: new Map([...own].filter(([value]) => value !== fn)) };
  try {
    return Boolean(new Functions(new Constants(), importable).named(fn, importable));
  } catch (thrown) {
    if (thrown instanceof NoCopy) return false;
    throw thrown;
  }
}

export class Functions {
  readonly #constants: Constants;
  readonly #importable: Importable | undefined;
  readonly #names = new Map<unknown, string>();

  constructor(constants: Constants, importable: Importable | undefined) {
    this.#constants = constants;
    this.#importable = importable;
  }

  nameOf(twin: Twin): string {
    return this.#reach(twin, twin.fn, "");
  }

  /** All actions share one wrapper, and all nodes one builder, which a JavaScript engine cannot specialise. This skips them. */
  apply(twin: Twin, input: Later, items: readonly Later[] | undefined): string {
    const action = twin.fn["~action"];
    const values = action?.isWhole ? [input] : items;
    if (!action || !values) return asLiteral(twin.fn, input, items) ?? `${this.nameOf(twin)}(${input()})`;
    return `${this.#reach(twin, action.body, '["~action"].body')}(${values.map((value) => value()).join(", ")})`;
  }

  /** `fn` is the twin's function, or is reached from that by `members`. */
  #reach({ path: [exported, ...keys], rule }: Twin, fn: unknown, members: string): string {
    try {
      if (this.#importable) return this.named(fn, this.#importable);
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

  /** The name of a constant that is `value`, or that does the same when it is called. */
  named(value: unknown, importable: Importable): string {
    const fn = value as Mapper & { "~run"?: Mapper };
    const known = this.#names.get(fn);
    if (known) return known;
    const imported = importable.library.get(fn) ?? builtIn(fn);
    if (imported) return this.#constants.add("fn", imported);
    if (fn["~run"]) return this.named(fn["~run"], importable);
    const remade = this.#remade(fn, (part) => this.named(part, importable));
    if (remade) return this.#constants.add("fn", remade);

    const own = importable.own.get(fn);
    if (own && !canCopy(fn, importable)) return this.#constants.add("fn", own);

    const name = this.#constants.newName("fn");
    this.#names.set(fn, name);
    const nameOf = (used: unknown, isCalled: boolean): string | undefined => {
      if (typeof used === "function" && (isCalled || "~run" in used)) return this.named(used, importable);
      const code = importable.library.get(used) ?? importable.own.get(used);
      return code && this.#constants.add("fn", code);
    };
    this.#constants.define(name, copyFunction(fn, nameOf));
    return name;
  }

  /** Code that makes one of this package's own functions again. */
  #remade(fn: Mapper, nameOf: (part: unknown) => string): string | undefined {
    const { "~pick": pick, "~action": action, "~layout": layout, "~recipe": recipe } = fn;
    if (pick !== undefined) return `(parts) => parts?.[${pick}]`;
    if (action) return `(value) => ${nameOf(action.body)}(${action.isWhole ? "" : "..."}value)`;
    if (recipe?.[0] === "action") return `(value) => $.callWithTwelve(${nameOf(recipe[1])}, value)`;
    if (recipe && recipe[0] !== "constant") return `$library.${recipe[0]}(${nameOf(recipe[1])})["~run"]`;
    if (!recipe && !layout) return undefined;
    const literal = asLiteral(
      fn,
      () => "value",
      layout?.names.map((_, index) => () => `value?.[${index}]`),
    );
    if (!literal) throw new NoCopy("a constant or a node holds more than plain data");
    return `(value) => (${literal})`;
  }
}
