// Formulas beside expr-eval, and beside jsep, which only parses.
import { Parser } from "expr-eval";
import jsep from "jsep";
import { evaluate, parseExpression, parseFormula } from "twintype/parsec/expression";
import type { Race } from "./race.ts";

const SCOPE = { price: 19.99, qty: 12, rate: 0.075, x: 3, y: -4, user: { age: 41, tier: "gold" } };

/** What people type into a field. */
const SMALL = [
  "price * qty",
  "price * qty * (1 + rate) - 5",
  "qty > 10 ? price * 0.9 : price",
  'user.age >= 18 && user.tier == "gold" || qty < 2',
  "sqrt(x * x + y * y) / max(qty, 1)",
  "2 * PI * abs(y) + floor(price) % 7",
];

/** About 12 KB, in which every term counts. */
const LARGE = Array.from({ length: 300 }, (_, index) => {
  const term = SMALL[index % SMALL.length]!;
  return term.includes("&&") ? `(${term} ? ${index} : 0)` : `(${term}) * ${index}.5`;
}).join(" + ");

const parser = new Parser();
const forExprEval = (text: string): string => text.replaceAll("&&", "and").replaceAll("||", "or");

/** A large text must not be parsed before the small ones have run: see races.ts. */
function onFirstUse<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}

function racesOn(size: string, texts: string[]): Record<string, Race> {
  const theirTexts = texts.map(forExprEval);
  const ours = onFirstUse(() => texts.map((text) => parseFormula(text)));
  const theirs = onFirstUse(() => theirTexts.map((text) => parser.parse(text)));
  const theirValues = (): unknown => theirs().map((formula) => formula.evaluate(SCOPE));
  const yardstick = "expr-eval";
  return {
    [`formulaParse${size}`]: {
      runners: {
        Twintype: () => texts.map((text) => parseFormula(text)).length,
        "Twintype, only the tree": () => texts.map((text) => parseExpression(text)).length,
        "expr-eval": () => theirTexts.map((text) => parser.parse(text)).length,
        jsep: () => texts.map((text) => jsep(text)).length,
      },
      answer: texts.length,
      yardstick,
    },
    [`formulaEvaluate${size}`]: {
      runners: {
        Twintype: () => ours().map((formula) => formula.evaluate(SCOPE)),
        "expr-eval": theirValues,
      },
      get answer(): unknown {
        return theirValues();
      },
      yardstick,
    },
    [`formulaParseAndEvaluate${size}`]: {
      runners: {
        Twintype: () => texts.map((text) => evaluate(text, SCOPE)),
        "expr-eval": () => theirTexts.map((text) => parser.evaluate(text, SCOPE)),
      },
      get answer(): unknown {
        return theirValues();
      },
      yardstick,
    },
  };
}

export function createFormulaRaces(): Record<string, Race> {
  return { ...racesOn("Small", SMALL), ...racesOn("Large", [LARGE]) };
}
