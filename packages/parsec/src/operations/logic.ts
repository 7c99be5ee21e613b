// Tests, in place of `===`, `&&`, `||` and `!`. Each gives a boolean.
import type { IsOneLiteral, Known, Shallow } from "@twintype/types/grammar";
import { probing } from "./recorder.ts";
import type { ResultOf } from "./stand-ins.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface LogicOperations<in out U extends Use> {
  equals: Equals<U>;
  both: Both<U>;
  either: Either<U>;
  negate: Negate<U>;
}

/** What the entry of every test has. */
export interface Test {
  ordinary: Known<boolean>;
  cost: "light";
}

// equals

interface Equals<in out U extends Use> extends Test {
  exact: AreEqual<Shallow<U["first"]>, Shallow<U["second"]>>;
}

type IsOneValue<T> = [T] extends [true] | [false] | [null] | [undefined] ? true : IsOneLiteral<T>;

/** A value as source text, which is the same for an enum's member as for its value. */
type Spelled<T> =
  T extends string ? `'${T}`
  : T extends number ? `${T}`
  : T;

/** `===`, for two `Shallow` values. */
export type AreEqual<Left, Right> =
  IsOneValue<Left> | IsOneValue<Right> extends true ?
    Spelled<Left> extends Spelled<Right> ?
      true
    : false
  : boolean;

/**
 * In an action, `left === right`. Choose on it with `match`, or give it to `filter`.
 *
 * @example
 * ```ts
 * import { action, concat, equals, filter, parse, token } from "twintype/parsec";
 *
 * const twice = filter(concat(token("\\d"), token("\\d")), action((a, b) => equals(a, b)), "a repeated digit");
 * parse(twice, "12"); //! 1:1: expected a repeated digit
 * ```
 */
export function equals<const Left, const Right>(left: Left, right: Right): ResultOf<"equals", [Left, Right]> {
  if (probing.recorder) return probing.recorder.record(equals, [left, right]);
  return ((left as unknown) === right) as never;
}

// both, either, negate

type TruthOf<Value> =
  unknown extends Value ? boolean
  : Value extends false | null | undefined ? false
  : Value extends true | object | symbol ? true
  : IsOneLiteral<Value> extends true ?
    Spelled<Value> extends "'" | "0" ?
      false
    : true
  : boolean;

/** `Boolean(value)`. */
export type IsTruthy<Value> = TruthOf<Shallow<Value>>;

type IfTruthy<Truth, Yes, No> = Truth extends true ? Yes : No;

interface Both<in out U extends Use> extends Test {
  exact: IfTruthy<IsTruthy<U["first"]>, IsTruthy<U["second"]>, false>;
}

/**
 * In an action, whether both values are truthy. It gives a boolean, and works out both.
 *
 * @example
 * ```ts
 * import { action, both, parse, token } from "twintype/parsec";
 *
 * const isQuoted = action(token(".+"), (text) => both(text.startsWith("'"), text.endsWith("'")));
 * const no = parse(isQuoted, "'open"); //=> false
 * ```
 */
export function both<const Left, const Right>(left: Left, right: Right): ResultOf<"both", [Left, Right]> {
  if (probing.recorder) return probing.recorder.record(both, [left, right]);
  return Boolean(left && right) as never;
}

interface Either<in out U extends Use> extends Test {
  exact: IfTruthy<IsTruthy<U["first"]>, true, IsTruthy<U["second"]>>;
}

/**
 * In an action, whether either value is truthy. It gives a boolean, and works out both.
 *
 * @example
 * ```ts
 * import { action, either, equals, parse, token } from "twintype/parsec";
 *
 * const isOn = action(token("\\w+"), (word) => either(equals(word, "on"), equals(word, "yes")));
 * const yes = parse(isOn, "yes"); //=> true
 * ```
 */
export function either<const Left, const Right>(left: Left, right: Right): ResultOf<"either", [Left, Right]> {
  if (probing.recorder) return probing.recorder.record(either, [left, right]);
  return Boolean(left || right) as never;
}

interface Negate<in out U extends Use> extends Test {
  exact: IfTruthy<IsTruthy<U["first"]>, false, true>;
}

/**
 * Gives `!value`.
 *
 * @example
 * ```ts
 * import { map, negate, optional, parse, string } from "twintype/parsec";
 *
 * const isRequired = parse(map(optional(string("?")), negate), "?"); //=> false
 * ```
 */
export const negate: TwinOf<"negate"> = /* @__PURE__ */ createTwin((value: unknown) => !value);
