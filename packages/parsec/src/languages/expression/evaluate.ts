import type { Unless } from "@twintype/types";
import { parsePlaced } from "./compiled.ts";
import { CONSTANTS } from "./rules.ts";
import { run } from "./run.ts";
import { layOut } from "./steps.ts";
import type { CheckedFormula, FormulaValue, MistakeIn } from "./verdict.ts";

/**
 * A scope of numbers, or other values, and of functions on them. Any object will do as a scope: this is for one whose
 * names are not known.
 *
 * @example
 * ```ts
 * import { evaluate, type Scope } from "twintype/parsec/expression";
 *
 * const scope: Scope = { x: 4, half: (n) => n / 2 };
 * const three = evaluate("half(x) + 1", scope); //=> number
 * ```
 */
export type Scope<Value = number> = Readonly<Record<string, Value | ((...values: Value[]) => Value)>>;

/**
 * Computes a formula. `scope` gives its variables, and any functions beyond the built-in ones. A literal is type-checked
 * against the scope, and has its result's type. At run time each mistake is a `ParseError`, with a line and a column.
 *
 * @example
 * ```ts
 * import { evaluate } from "twintype/parsec/expression";
 *
 * const many = evaluate("qty > 2", { qty: 3 }); //=> boolean
 * console.log(evaluate("half(max(1, 6))", { half: (n) => n / 2 })); // 3
 * evaluate("x + y", { x: 1 }); //! 1:5: unknown name 'y'
 * evaluate("name * 2", { name: "Ada" }); //! 1:6: '*' needs a number, not a string
 * ```
 */
export function evaluate<const Text extends string>(text: CheckedFormula<Text, {}>): FormulaValue<Text, {}>;
// `Given` has no default: the compiler first checks the text without a scope that has an unannotated function.
export function evaluate<const Text extends string, Given extends Scope | object>(
  text: CheckedFormula<Text, Given>,
  scope: Given | undefined,
): FormulaValue<Text, Given>;
export function evaluate(text: string, scope?: object): unknown {
  return run(text, layOut(parsePlaced(text)), scope);
}

/**
 * A parsed formula, whatever its text.
 *
 * @example
 * ```ts
 * import { type Formula, parseFormula } from "twintype/parsec/expression";
 *
 * const cells = new Map<string, Formula>([["area", parseFormula("width * height")]]);
 * ```
 */
export interface Formula {
  readonly text: string;
  /** The variables that it reads, each once, in the order of the text. Of `a.b` that is `a`. `PI` and `E` are left out. */
  readonly variables: readonly string[];
  /** As the function `evaluate`, with no parsing. */
  evaluate(scope?: object): unknown;
}

/**
 * What `parseFormula` gives: a `Formula` that checks each scope against its text.
 *
 * @example
 * ```ts
 * import { parseFormula, type TypedFormula } from "twintype/parsec/expression";
 *
 * const isMany: TypedFormula<"qty > 2"> = parseFormula("qty > 2");
 * const yes = isMany.evaluate({ qty: 3 }); //=> boolean
 * ```
 */
export interface TypedFormula<in out Text extends string> extends Formula {
  readonly text: Text;
  evaluate(this: Unless<unknown, MistakeIn<Text, {}>>): FormulaValue<Text, {}>;
  evaluate<Given extends Scope | object>(
    scope: Given & Unless<unknown, MistakeIn<Text, Given>>,
  ): FormulaValue<Text, Given>;
}

/**
 * Parses a formula once, to evaluate it many times, or throws a `ParseError`.
 *
 * @example
 * ```ts
 * import { parseFormula } from "twintype/parsec/expression";
 *
 * const total = parseFormula("round(price * qty, 2)");
 * console.log(total.variables); // ["price", "qty"]
 * const value = total.evaluate({ price: 1.115, qty: 3 }); //=> number
 * total.evaluate({ price: 1 }); //! 1:15: unknown name 'qty'
 * ```
 */
export function parseFormula<const Text extends string>(
  // In a scope of which nothing is known, any name will do.
  text: CheckedFormula<Text, object>,
): TypedFormula<Text>;
export function parseFormula(text: string): Formula {
  return new ParsedFormula(text);
}

class ParsedFormula implements Formula {
  readonly text: string;
  readonly evaluate: (scope?: object) => unknown;
  /** Each use of a variable, last first. */
  readonly #uses: string[] = [];
  #variables: string[] | undefined;

  constructor(text: string) {
    const first = layOut(parsePlaced(text), this.#uses);
    this.text = text;
    this.evaluate = (scope) => run(text, first, scope);
  }

  /** Listing them takes a tenth as long as parsing, and most programs never ask. */
  get variables(): readonly string[] {
    return (this.#variables ??= [...new Set(this.#uses.reverse())].filter(
      (name) => !Object.hasOwn(CONSTANTS, name),
    ));
  }
}
