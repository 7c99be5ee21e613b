// Arithmetic, from the public combinators alone.
import type { Grammar } from "@twintype/types";
import {
  action,
  after,
  concat,
  label,
  lazy,
  lexeme,
  map,
  node,
  operators,
  or,
  pick,
  rule,
  sepBy,
  string,
  surround,
  token,
  toNumber,
} from "../../index.ts";
import type { Expression } from "./tree.ts";

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its type is the grammar
const symbol = <const Text extends string>(text: Text) => lexeme(string(text));

const digits = lexeme(token("(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?"));
const number = action(digits, (text) => ({ type: "number", value: toNumber(text), text }));

const name = lexeme(token("[_\\p{ID_Start}]\\p{ID_Continue}*", "u"));
const inner = lazy(() => sum);
const call = map(
  concat(name, surround(symbol("("), sepBy(inner, symbol(",")), symbol(")"))),
  node("call", ["name", "args"]),
);

const operand = or(
  label(number, "a number"),
  label(or(call, map(name, node("variable", "name"))), "a name"),
  surround(symbol("("), inner, symbol(")")),
);

const sum = operators(operand, [
  { right: label(symbol("^"), "an operator") },
  { prefix: symbol("-"), build: node("unary", ["operator", "operand"]) },
  // A plus sign changes nothing, so like brackets it leaves no node.
  { prefix: symbol("+"), build: pick(1) },
  { left: label(or(symbol("*"), symbol("/"), symbol("%")), "an operator") },
  { left: label(or(symbol("+"), symbol("-")), "an operator") },
]);

const whole = after(token("\\s*"), inner);

/** The type of `expression`. */
export interface ExpressionGrammar extends Grammar<typeof whole, Expression> {}

/**
 * The grammar of arithmetic: numbers, variables, calls, brackets and, from the tightest, `^` (which groups to the
 * right), unary `-` and `+`, `* / %` and `+ -`. A name may have the letters of any script.
 *
 * @example
 * ```ts
 * import { parse } from "twintype/parsec";
 * import { expression } from "twintype/parsec/expression";
 *
 * const tree = parse(expression, "2 * -x");
 * const right = tree.right; //=> { type: "unary"; operator: "-"; operand: { type: "variable"; name: "x" } }
 * ```
 */
export const expression: ExpressionGrammar = rule("expression", whole);
