// Runs the steps of a formula on a scope.
import { kindOf } from "../../index.ts";
import { mistake } from "./mistake.ts";
import { round } from "./round.ts";
import * as rules from "./rules.ts";
import {
  CONSTANTS,
  fieldOf,
  FUNCTIONS,
  KINDS,
  MOST_ARGUMENTS,
  type Need,
  NEEDS,
  NUMBER,
  TRUTH,
} from "./rules.ts";
import type { Step } from "./steps.ts";
import type { BinaryOperator, Word } from "./tree.ts";

type Callable = (...values: unknown[]) => unknown;

const kindIn = kindOf as (value: unknown) => keyof typeof KINDS;

function refuse(text: string, word: Word, parts: readonly unknown[]): never {
  throw mistake(text, word.start, parts.join(""));
}

function demand(text: string, word: Word, need: Need, value: unknown): void {
  const kind = kindIn(value);
  if (!(kind in need)) refuse(text, word, rules.needs(word.value, need.words, KINDS[kind]));
}

function checkOperands(text: string, word: Word, left: unknown, right: unknown): void {
  const need = NEEDS[word.value as BinaryOperator];
  demand(text, word, need, left);
  demand(text, word, need, right);
  if (typeof left === typeof right || left === null || right === null) return;
  refuse(text, word, rules.mixes(word.value, KINDS[kindIn(left)], KINDS[kindIn(right)]));
}

function variable(text: string, word: Word, scope: unknown): unknown {
  const name = word.value;
  const value = fieldOf(scope, name);
  if (typeof value === "function") refuse(text, word, rules.notCalled(name));
  if (value !== undefined) return value;
  return fieldOf(CONSTANTS, name) ?? refuse(text, word, rules.unknownName(name));
}

function call(text: string, word: Word, scope: unknown, values: unknown[]): unknown {
  const name = word.value;
  const count = values.length;
  if (count > MOST_ARGUMENTS) refuse(text, word, rules.needs(name, rules.AT_MOST, count));

  const given = fieldOf(scope, name);
  if (typeof given === "function") {
    const result = (given as Callable)(...values);
    // `length` also counts parameters that are optional, so it is only the explanation for a call that went wrong.
    if (Number.isNaN(result) && count < given.length)
      refuse(text, word, rules.lacksArguments(name, given.length, count));
    return result;
  }

  const arity = fieldOf(FUNCTIONS, name) as (typeof FUNCTIONS)[keyof typeof FUNCTIONS] | undefined;
  if (!arity) refuse(text, word, rules.unknownFunction(name));
  if (count < arity.least || count > arity.most) refuse(text, word, rules.needs(name, arity.words, count));
  for (const value of values) if (typeof value !== "number") demand(text, word, NUMBER, value);
  return ((name === "round" ? round : Math[name as keyof Math]) as Callable)(...values);
}

/** The operands have been checked. Where they are two strings, or any two values for `==`, the same code serves. */
function operate(operator: string, left: number, right: number): number | boolean {
  const isLong = operator.length > 1;
  // A switch on the strings themselves takes a third of the time of a whole formula.
  // prettier-ignore
  switch (operator.charCodeAt(0)) {
    case /* + */ 43: return left + right;
    case /* - */ 45: return left - right;
    case /* * */ 42: return left * right;
    case /* / */ 47: return left / right;
    case /* % */ 37: return left % right;
    case /* ^ */ 94: return left ** right;
    case /* < */ 60: return isLong ? left <= right : left < right;
    case /* > */ 62: return isLong ? left >= right : left > right;
    case /* = */ 61: return left === right;
    default: return left !== right;
  }
}

export function run(text: string, first: Step, scope: unknown): unknown {
  /** The latest value is `top`. Those that wait for an operator are the first `size` of `below`. */
  const below = new Array<unknown>(8);
  let size = 0;
  let top: unknown;
  for (let step: Step | undefined = first; step;) {
    const { op, value, otherwise }: Step = step;
    const word = step.word!;
    step = step.next;
    switch (op) {
      case "variable":
        below[size++] = top;
        top = variable(text, word, scope);
        break;
      case "binary": {
        const left = below[--size];
        if (typeof left !== "number" || typeof top !== "number") checkOperands(text, word, left, top);
        top = operate(word.value, left as number, top as number);
        break;
      }
      case "constant":
        below[size++] = top;
        top = value;
        break;
      case "field":
        top = fieldOf(top, word.value);
        if (top === undefined || typeof top === "function")
          refuse(text, word, rules.unknownField(word.value));
        break;
      case "call": {
        below[size++] = top;
        const end = size;
        size -= value as number;
        top = call(text, word, scope, below.slice(size, end));
        break;
      }
      case "unary":
        if (word.value === "!") {
          if (typeof top !== "boolean") demand(text, word, TRUTH, top);
          top = !top;
        } else {
          if (typeof top !== "number") demand(text, word, NUMBER, top);
          if (word.value === "-") top = -(top as number);
        }
        break;
      case "truth":
        if (typeof top !== "boolean") demand(text, word, TRUTH, top);
        break;
      case "&&":
      case "||":
      case "?": {
        if (typeof top !== "boolean") demand(text, word, TRUTH, top);
        const skips = top === (op === "||");
        if (skips) step = otherwise;
        // What cuts `&&` or `||` short is their value.
        if (!skips || op === "?") top = below[--size];
      }
    }
  }
  return top;
}
