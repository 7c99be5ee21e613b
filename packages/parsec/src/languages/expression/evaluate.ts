import type { Checked } from "../../index.ts";
import { parseExpression } from "./compiled.ts";
import type { ExpressionGrammar } from "./grammar.ts";
import type { FunctionsOf, VariablesOf } from "./read-tree.ts";
import { postOrder } from "./tree.ts";

/** The functions of `Math` that an expression may call, and how many arguments each takes. */
// prettier-ignore
const BUILT_IN = {
  abs: 1, acos: 1, asin: 1, atan: 1, atan2: 2, cbrt: 1, ceil: 1, cos: 1, exp: 1, floor: 1, hypot: "some", log: 1,
  log10: 1, log2: 1, max: "some", min: "some", pow: 2, round: 1, sign: 1, sin: 1, sqrt: 1, tan: 1, trunc: 1,
} as const;

/** More arguments than this would overflow the stack of a JavaScript call. */
const MOST_ARGUMENTS = 10_000;

type Callable = (...values: number[]) => number;

/** The numbers and functions that an expression may name. */
export type Scope = Readonly<Record<string, number | Callable>>;

type Needs<Variables extends string, Functions extends string> =
  [Variables | Functions] extends [never] ? [variables?: Scope | {}]
  : [
      variables: { readonly [Name in Variables | Functions]: Name extends Variables ? number : Callable } & (
        Scope | {}
      ),
    ];

const OPERATIONS = {
  "+": (left: number, right: number): number => left + right,
  "-": (left: number, right: number): number => left - right,
  "*": (left: number, right: number): number => left * right,
  "/": (left: number, right: number): number => left / right,
  "%": (left: number, right: number): number => left % right,
  "^": (left: number, right: number): number => left ** right,
};

/** What every object inherits, such as `constructor`, is not in scope. */
function lookUp(scope: object, name: string): unknown {
  const value: unknown = Reflect.get(scope, name);
  return Object.hasOwn(scope, name) || !(name in Object.prototype) ? value : undefined;
}

function variable(scope: object, name: string): number {
  const value = lookUp(scope, name);
  if (value === undefined) throw new ReferenceError(`evaluate: the variable ${name} is not defined`);
  if (typeof value !== "number") throw new TypeError(`evaluate: the variable ${name} is not a number`);
  return value;
}

function call(scope: object, name: string, values: number[]): number {
  if (values.length > MOST_ARGUMENTS) {
    throw new TypeError(`evaluate: ${name} has more than ${MOST_ARGUMENTS} arguments`);
  }
  const own = lookUp(scope, name);
  if (typeof own === "function") return (own as Callable)(...values);
  if (!Object.hasOwn(BUILT_IN, name))
    throw new ReferenceError(`evaluate: the function ${name} is not defined`);
  const count = BUILT_IN[name as keyof typeof BUILT_IN];
  if (count === "some" ? values.length === 0 : values.length !== count) {
    const wanted = count === "some" ? "at least 1 argument" : `${count} argument${count === 1 ? "" : "s"}`;
    throw new TypeError(`evaluate: ${name} takes ${wanted}, but has ${values.length}`);
  }
  return (Math[name as keyof typeof BUILT_IN] as Callable)(...values);
}

/**
 * Computes an expression. `variables` gives its numbers, and any functions beyond the common ones of `Math`.
 * For a literal, one that is missing is a compile error; otherwise it is a `ReferenceError`.
 *
 * @example
 * ```ts
 * import { evaluate } from "twintype/parsec/expression";
 *
 * console.log(evaluate("x * 2", { x: 4 })); // 8
 * console.log(evaluate("half(max(1, 6))", { half: (n) => n / 2 })); // 3
 * evaluate("x + y", { x: 1 }); //! Property 'y' is missing
 * ```
 */
export function evaluate<const Text extends string>(
  text: Checked<ExpressionGrammar, Text>,
  ...rest: Needs<VariablesOf<Text>, Exclude<FunctionsOf<Text>, keyof typeof BUILT_IN>>
): number;
export function evaluate(text: string, scope: object = {}): number {
  const stack: number[] = [];
  for (const tree of postOrder(parseExpression(text))) {
    if (tree.type === "number") stack.push(tree.value);
    else if (tree.type === "variable") stack.push(variable(scope, tree.name));
    else if (tree.type === "call")
      stack.push(call(scope, tree.name, stack.splice(stack.length - tree.args.length)));
    else if (tree.type === "unary") stack.push(-stack.pop()!);
    else {
      const right = stack.pop()!;
      stack.push(OPERATIONS[tree.operator](stack.pop()!, right));
    }
  }
  return stack[0]!;
}
