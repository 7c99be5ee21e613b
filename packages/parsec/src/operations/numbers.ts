// Reading, adding and comparing numbers. What is not a number counts as `NaN`.
import type * as Types from "@twintype/types";
import type { IsOneLiteral, Known, Shallow } from "@twintype/types/grammar";
import type { Test } from "./logic.ts";
import { probing } from "./recorder.ts";
import type { ResultOf, Suiting } from "./stand-ins.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface NumberOperations<in out U extends Use> {
  toNumber: ToNumber<U>;
  add: Add<U>;
  subtract: Subtract<U>;
  lessThan: LessThan<U>;
  atMost: AtMost<U>;
}

// toNumber

interface ToNumber<in out U extends Use> {
  exact: NumberFrom<Shallow<U["first"]>>;
  ordinary: Known<number>;
  cost: "free";
}

type NumberFrom<Text> =
  Text extends string ?
    [Types.ToNumber<Text>] extends [never] ?
      number
    : Types.ToNumber<Text>
  : number;

/**
 * Reads a text as `Number` does, but a blank one gives `NaN`, and so does a list, an object or an absent value. Where
 * the checker cannot write the result, as for `1e3`, its type is `number`.
 *
 * @example
 * ```ts
 * import { map, parse, token, toNumber } from "twintype/parsec";
 *
 * const price = parse(map(token("[\\d.]+"), toNumber), "1.50"); //=> 1.5
 * ```
 */
export const toNumber: TwinOf<"toNumber"> = /* @__PURE__ */ createTwin((text: unknown) => {
  if (typeof text === "object" || typeof text === "function" || typeof text === "symbol") return NaN;
  const number = Number(text);
  return number === 0 && typeof text === "string" && text.trim() === "" ? NaN : number;
});

// Arithmetic and comparisons

/** The value if it is one known number, and else `number`. */
type NumberIn<Value, Seen = Shallow<Value>> =
  [Seen, IsOneLiteral<Seen>] extends [number, true] ? Seen & number : number;

type Numeric<Argument> = Argument & Suiting<Argument, number, "this is not a number: use toNumber">;

const numberIn = (value: unknown): number => (typeof value === "number" ? value : NaN);

interface Add<in out U extends Use> {
  exact: Types.Add<NumberIn<U["first"]>, NumberIn<U["second"]>>;
  ordinary: Known<number>;
  cost: "light";
}

/**
 * In an action, `left + right` for numbers. The checker is exact on safe integers.
 *
 * @example
 * ```ts
 * import { action, add, map, parse, sepBy, string, token, toNumber } from "twintype/parsec";
 *
 * const terms = sepBy(map(token("\\d+"), toNumber), string("+"));
 * const total = parse(action(terms, (terms) => terms.reduce((sum, term) => add(sum, term), 0)), "1+20"); //=> 21
 * ```
 */
export function add<const Left, const Right>(
  left: Numeric<Left>,
  right: Numeric<Right>,
): ResultOf<"add", [Left, Right]> {
  if (probing.recorder) return probing.recorder.record(add, [left, right]);
  return (numberIn(left) + numberIn(right)) as never;
}

interface Subtract<in out U extends Use> {
  exact: Types.Subtract<NumberIn<U["first"]>, NumberIn<U["second"]>>;
  ordinary: Known<number>;
  cost: "light";
}

/**
 * In an action, `left - right`. The checker is exact on safe integers.
 *
 * @example
 * ```ts
 * import { action, parse, subtract, token } from "twintype/parsec";
 *
 * const level = parse(action(token("#+"), (marks) => subtract(marks.length, 1)), "###"); //=> 2
 * ```
 */
export function subtract<const Left, const Right>(
  left: Numeric<Left>,
  right: Numeric<Right>,
): ResultOf<"subtract", [Left, Right]> {
  if (probing.recorder) return probing.recorder.record(subtract, [left, right]);
  return (numberIn(left) - numberIn(right)) as never;
}

interface LessThan<in out U extends Use> extends Test {
  exact: Types.LessThan<NumberIn<U["first"]>, NumberIn<U["second"]>>;
}

/**
 * In an action, `left < right` for numbers. For `>`, swap them.
 *
 * @example
 * ```ts
 * import { action, filter, lessThan, map, parse, token, toNumber } from "twintype/parsec";
 *
 * const byte = filter(map(token("\\d+"), toNumber), action((n) => lessThan(n, 256)), "a byte");
 * parse(byte, "256"); //! 1:1: expected a byte
 * ```
 */
export function lessThan<const Left, const Right>(
  left: Numeric<Left>,
  right: Numeric<Right>,
): ResultOf<"lessThan", [Left, Right]> {
  if (probing.recorder) return probing.recorder.record(lessThan, [left, right]);
  return (numberIn(left) < numberIn(right)) as never;
}

interface AtMost<in out U extends Use> extends Test {
  exact: Types.LessThanOrEqual<NumberIn<U["first"]>, NumberIn<U["second"]>>;
}

/**
 * In an action, `left <= right` for numbers. For `>=`, swap them.
 *
 * @example
 * ```ts
 * import { action, atMost, parse, token } from "twintype/parsec";
 *
 * const isShort = parse(action(token("\\w+"), (word) => atMost(word.length, 3)), "abc"); //=> true
 * ```
 */
export function atMost<const Left, const Right>(
  left: Numeric<Left>,
  right: Numeric<Right>,
): ResultOf<"atMost", [Left, Right]> {
  if (probing.recorder) return probing.recorder.record(atMost, [left, right]);
  return (numberIn(left) <= numberIn(right)) as never;
}
