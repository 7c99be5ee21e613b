// Seeded grammars for what the general generator leaves out: precedence tables, folds, words and filters.
import {
  call,
  code,
  createRandom,
  data,
  type Sample,
  type Term,
} from "../../packages/parsec/test/reference/index.ts";
import { twin } from "../../packages/parsec/src/index.ts";

/** The type-level side of the filter below, for the program that the compiler checks. */
export const TABLE_DECLARATIONS = `interface IsSmall extends Fn { return: this["arg"] extends 1 | 2 ? true : false }`;

const isSmall = code("p.twin<IsSmall>((value) => value < 3)", () => twin((value) => value < 3));
const text = (value: string) => call("string", data(value));
const digit = call("map", call("token", data("[1-3]")), { name: "toNumber" });
const pair = call("node", data("pair"), data(["a", "b"]));
const entry = call("concat", call("token", data("[ab]")), digit);

const OPERANDS: readonly (readonly [Term, readonly string[]])[] = [
  [call("filter", digit, isSmall, data("a small digit")), ["1", "2", "2", "3"]],
  [call("keyword", data("a")), ["a"]],
  [call("lexeme", call("caseless", data("ab"))), ["ab", "aB "]],
  [call("map", call("multiple", entry, data({ min: 1 })), { name: "toObject" }), ["a1", "a1b2", "b1a2b3"]],
  [call("map", call("concat", text("c"), call("multiple", digit)), call("foldLeft", pair)), ["c", "c12"]],
  [call("map", call("concat", call("multiple", digit), text("c")), call("foldRight", pair)), ["c", "12c"]],
  [call("map", call("sepBy", digit, text("_"), data({ min: 1 })), { name: "join" }), ["1", "1_2_3"]],
];
const SYMBOLS = ["+", "-", "*", "!", "++"];

export function randomTable(seed: number): Sample {
  const { below, chance, choose } = createRandom(seed);
  const operands = [choose(OPERANDS), choose(OPERANDS)];
  const rows = Array.from({ length: 1 + below(4) }, () => ({
    fixity: choose(["prefix", "postfix", "left", "left", "right"]),
    symbol: choose(SYMBOLS),
  }));
  const table = code(
    `[${rows.map(({ fixity }, index) => `{ ${fixity}: $${index} }`).join(", ")}]`,
    (...parsers) => rows.map(({ fixity }, index) => ({ [fixity]: parsers[index] })),
    ...rows.map(({ symbol }) => text(symbol)),
  );
  const operand = call(
    "or",
    ...operands.map(([term]) => term),
    call("surround", text("("), { rule: 0 }, text(")")),
  );

  function write(depth: number): string {
    if (depth === 0 || chance(0.15)) return choose(choose(operands)[1]);
    if (chance(0.15)) return `(${write(depth - 1)})`;
    const { fixity, symbol } = choose(rows);
    const [left, right] = [
      fixity === "prefix" ? "" : write(depth - 1),
      fixity === "postfix" ? "" : write(depth - 1),
    ];
    return left + symbol + right;
  }
  const texts = Array.from({ length: 5 }, () => {
    const characters = [...write(2)];
    if (chance(0.3)) characters.splice(below(characters.length), 1, choose(["", "(", ...SYMBOLS]));
    return characters.join("");
  });
  return { rules: [call("operators", operand, table)], texts: [...new Set(texts)] };
}
