import { keywords } from "../core/json-schema.ts";
import type { Schema } from "../core/schema.ts";
import { type Check, leaf } from "./leaf.ts";
import { checkOptions, type Range } from "./options.ts";

/**
 * The bounds of a number. `min` and `max` are included; `gt` and `lt` are not.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const port = { integer: true, gt: 0, max: 65535 } as const satisfies v.NumberOptions;
 * v.number(port);
 * ```
 */
export interface NumberOptions extends Range {
  readonly gt?: number | undefined;
  readonly lt?: number | undefined;
  /** Asks for a safe integer: past 2 ** 53, digits may already have been lost. */
  readonly integer?: boolean | undefined;
}

/**
 * The type of `number(options)`. It keeps the options, so that `constant` can check a literal against them.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const age: v.NumberSchema<{ readonly min: 0 }> = v.number({ min: 0 });
 * ```
 */
export interface NumberSchema<Options = {}> extends Schema<number> {
  readonly "~kind": "number";
  readonly options: Options;
}

function boundChecks<Value extends number | bigint | Date>(
  { min, max, gt, lt }: Range<Value> & { readonly gt?: Value | undefined; readonly lt?: Value | undefined },
  show: (bound: Value) => string = String,
): Check<Value>[] {
  const checks: Check<Value>[] = [];
  if (min !== undefined) checks.push([(value) => value >= min, `at least ${show(min)}`]);
  if (gt !== undefined) checks.push([(value) => value > gt, `more than ${show(gt)}`]);
  if (max !== undefined) checks.push([(value) => value <= max, `at most ${show(max)}`]);
  if (lt !== undefined) checks.push([(value) => value < lt, `less than ${show(lt)}`]);
  return checks;
}

/**
 * A finite number: `NaN` and the infinities are refused.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const percent = v.number({ integer: true, min: 0, max: 100 });
 * type Percent = v.Infer<typeof percent>; //=> number
 * ```
 */
export function number(): NumberSchema;
export function number<const Options extends NumberOptions>(
  options: Options & { readonly [_ in Exclude<keyof Options, keyof NumberOptions>]: never },
): NumberSchema<Options>;
export function number(options: NumberOptions = {}): NumberSchema {
  const { isFinite, isSafeInteger, MAX_SAFE_INTEGER } = Number;
  const isBoolean = (value: unknown): boolean => typeof value === "boolean";
  checkOptions("number", options, {
    min: isFinite,
    max: isFinite,
    gt: isFinite,
    lt: isFinite,
    integer: isBoolean,
  });
  const { min, max, gt, lt, integer } = options;
  const checks = boundChecks(options);
  if (integer) checks.unshift([isSafeInteger, "a safe integer"]);
  return leaf(
    {
      kind: "number",
      parts: [min, max, gt, lt, integer || undefined],
      names: ["a number"],
      fits: isFinite,
      checks,
      describe: () =>
        keywords({
          type: integer ? "integer" : "number",
          minimum: integer ? Math.max(min ?? -Infinity, -MAX_SAFE_INTEGER) : min,
          maximum: integer ? Math.min(max ?? Infinity, MAX_SAFE_INTEGER) : max,
          exclusiveMinimum: gt,
          exclusiveMaximum: lt,
        }),
    },
    { options },
  );
}

/**
 * A `bigint`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const balance = v.bigint({ min: 0n });
 * type Balance = v.Infer<typeof balance>; //=> bigint
 * ```
 */
export function bigint(options: Range<bigint> = {}): Schema<bigint> {
  const fits = (value: unknown): boolean => typeof value === "bigint";
  checkOptions("bigint", options, { min: fits, max: fits });
  return leaf({
    kind: "bigint",
    parts: [options.min, options.max],
    names: ["a bigint"],
    fits,
    checks: boundChecks(options),
    describe: (describer) => describer.refuse("a bigint"),
  });
}

/** Asks `Date` itself, so a date from another realm passes and an object that only inherits from one fails. */
function isValidDate(value: unknown): boolean {
  try {
    return typeof value === "object" && !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

/**
 * A valid `Date` object. For dates as text, see the formats `isoDate` and `isoDateTime`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const recent = v.date({ min: new Date("2020-01-01") });
 * type Recent = v.Infer<typeof recent>; //=> Date
 * ```
 */
export function date(options: Range<Date> = {}): Schema<Date> {
  checkOptions("date", options, { min: isValidDate, max: isValidDate });
  return leaf({
    kind: "date",
    parts: [options.min?.getTime(), options.max?.getTime()],
    names: ["a valid date"],
    fits: isValidDate,
    checks: boundChecks(options, (bound) => bound.toISOString()),
    describe: (describer) => describer.refuse("a Date"),
  });
}
