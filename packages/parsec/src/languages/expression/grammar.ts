// The two trees of a formula: the public one, and one with places, from which `evaluate` words its errors.
import type { Grammar } from "@twintype/types";
import { action, at, join, match, node, type Parser, pick, rule, toNumber, when } from "../../index.ts";
import { syntax } from "./syntax.ts";
import type { Expression, Placed } from "./tree.ts";

const whole = syntax({
  number: action((text) => ({ type: "number", value: toNumber(text), text })),
  string: node("string", "value"),
  name: action((_context, word, args) =>
    when(
      args,
      (args) => ({ type: "call", name: at(word, "value"), args }),
      () =>
        match(
          at(word, "value"),
          {
            true: () => ({ type: "boolean", value: true }),
            false: () => ({ type: "boolean", value: false }),
          },
          () => ({ type: "variable", name: at(word, "value") }),
        ),
    ),
  ),
  member: action((object, word) => ({ type: "member", object, name: at(word, "value") })),
  // A plus sign changes nothing, so like brackets it leaves no node.
  plus: pick(1),
  unary: action((word, operand) => ({ type: "unary", operator: at(word, "value"), operand })),
  binary: action((left, word, right) => ({ type: "binary", left, operator: at(word, "value"), right })),
  conditional: action((test, _word, branches) => ({
    type: "conditional",
    test,
    consequent: at(branches, 0),
    alternate: at(branches, 1),
  })),
});

/** The type of `expression`. Its output is stated, since the checker types the token of a comparison as any string. */
export interface ExpressionGrammar extends Grammar<typeof whole, Expression> {}

/**
 * The grammar of a formula, which gives its tree. It has numbers, strings, booleans, variables, calls, brackets and, from
 * the tightest: `.`, `^`, unary `- + !`, `* / %`, `+ -`, `< <= > >=`, `== !=`, `&&`, `||` and `? :`.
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
export const expression: ExpressionGrammar = rule("expression", whole) as never;

export const placed: Parser<Placed> = syntax({
  number: toNumber,
  string: join,
  name: node("name", [null, "word", "args"]),
  member: node("field", ["operand", "word"]),
  plus: node("unary", ["word", "operand"]),
  unary: node("unary", ["word", "operand"]),
  binary: node("binary", ["left", "word", "right"]),
  conditional: node("conditional", ["test", "word", "branches"]),
}) as never;
