import { checkOptions, type Range } from "../core/arguments.ts";
import { inlined } from "../core/compile.ts";
import type { Schema } from "../core/schema.ts";
import { type Constraint, isOfType, leaf, type LeafSchema } from "./leaf.ts";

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
export interface NumberOptions {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly gt?: number | undefined;
  readonly lt?: number | undefined;
  /** Asks for a safe integer: past 2 ** 53, digits may already have been lost. */
  readonly integer?: boolean | undefined;
  /** A positive step. It may be a fraction: 19.99 is a multiple of 0.01. */
  readonly multipleOf?: number | undefined;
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
export interface NumberSchema<Options = {}> extends Schema {
  readonly "~kind": "number";
  readonly "~gives": number;
  readonly "~takes": number;
  readonly options: Options;
}

type Ordered = number | bigint | Date;

/** Each bound's operator, the same as a function, and its words for a number. */
const BOUNDS = {
  min: [">=", (value, bound) => value >= bound, "at least"],
  gt: [">", (value, bound) => value > bound, "more than"],
  max: ["<=", (value, bound) => value <= bound, "at most"],
  lt: ["<", (value, bound) => value < bound, "less than"],
} satisfies Record<
  string,
  [operator: string, holds: (value: Ordered, bound: Ordered) => boolean, words: string]
>;

type BoundName = keyof typeof BOUNDS;

function wordsFor(name: BoundName, bound: Ordered): string {
  if (typeof bound !== "object") return `Must be ${BOUNDS[name][2]} ${bound}`;
  const moment = bound
    .toISOString()
    .replace("T00:00:00.000Z", "")
    .replace(/T(.*?)(?:\.000)?Z/, " $1 UTC");
  return `Must not be ${name === "min" ? "before" : "after"} ${moment}`;
}

function bounds<Value extends Ordered>(options: {
  readonly [_ in BoundName]?: Value | undefined;
}): Constraint<Value>[] {
  return (Object.keys(BOUNDS) as BoundName[]).flatMap((name): Constraint<Value>[] => {
    const given: Ordered | undefined = options[name];
    if (given === undefined) return [];
    const bound = typeof given === "object" ? new Date(given) : given;
    const [operator, holds] = BOUNDS[name];
    const passes = inlined<Value>(
      (value) => holds(value, bound),
      (input, code) => `${input}${operator}${code.refer(bound)}`,
    );
    const param = typeof bound === "bigint" ? `${bound}` : bound;
    const exclusive = name === "gt" || name === "lt";
    const message = wordsFor(name, bound);
    return name === "min" || name === "gt" ?
        [[passes, "too_small", message, { min: param, exclusive }]]
      : [[passes, "too_big", message, { max: param, exclusive }]];
  });
}

/** Most whole numbers fit in 32 bits, where the engine may know the answer from how the value is stored. */
const isWhole = /* @__PURE__ */ inlined<number>(
  (value) => Number.isSafeInteger(value),
  (input) => `((${input}|0)===${input}||Number.isSafeInteger(${input}))`,
);

/** A fraction such as 0.01 has no exact binary form, so the quotient is rounded to the 15 digits that are sure. */
function isMultiple(value: number, step: number): boolean {
  if (step % 1 === 0) return value % step === 0;
  const quotient = value / step;
  // Off by a last bit or two, it would round to a whole number, and that is slow.
  if (Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 2 * Number.EPSILON) return true;
  return Number(quotient.toPrecision(15)) % 1 === 0;
}

/**
 * A finite number: `NaN` and the infinities are refused.
 *
 * `integer` means a safe integer. `multipleOf: 0.01` accepts 19.99.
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
  // `Options` is inferred from the branch that is never taken. The other refuses a misspelt key.
  options: null extends Options ? Options : NumberOptions,
): NumberSchema<Options>;
export function number(options: NumberOptions = {}): NumberSchema {
  const { isFinite, MAX_SAFE_INTEGER } = Number;
  const isBoolean = (value: unknown): boolean => typeof value === "boolean";
  checkOptions("number", options, {
    min: isFinite,
    max: isFinite,
    gt: isFinite,
    lt: isFinite,
    integer: isBoolean,
    multipleOf: (step: number) => isFinite(step) && step > 0,
  });
  const { min, max, gt, lt, integer, multipleOf } = options;
  const constraints = bounds<number>(options);
  if (integer)
    constraints.unshift([
      isWhole,
      "not_integer",
      (value) => (Number.isInteger(value) ? "Has too many digits" : "Must be a whole number"),
      {},
    ]);
  if (multipleOf) {
    constraints.push([
      (value) => isMultiple(value, multipleOf),
      "not_multiple",
      `Must be a multiple of ${multipleOf}`,
      { multipleOf },
    ]);
  }
  return leaf(
    {
      kind: "number",
      parts: [min, max, gt, lt, !integer, multipleOf],
      names: ["a number"],
      fits: isFinite,
      constraints,
      describe({ isOpenApi }) {
        const minimum = integer ? Math.max(min ?? -Infinity, -MAX_SAFE_INTEGER) : min;
        const maximum = integer ? Math.min(max ?? Infinity, MAX_SAFE_INTEGER) : max;
        // OpenAPI 3.0 has one bound on each side, and a flag to exclude it. The tighter bound is the one to keep.
        const isAbove = isOpenApi && gt! >= (minimum ?? gt!);
        const isBelow = isOpenApi && lt! <= (maximum ?? lt!);
        return {
          type: integer ? "integer" : "number",
          minimum: isAbove ? gt : minimum,
          maximum: isBelow ? lt : maximum,
          exclusiveMinimum: isOpenApi ? isAbove || undefined : gt,
          exclusiveMaximum: isOpenApi ? isBelow || undefined : lt,
          multipleOf,
        };
      },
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
export function bigint(): LeafSchema<bigint, true>;
export function bigint(
  options?: Range<bigint> & { readonly multipleOf?: bigint | undefined },
): LeafSchema<bigint>;
export function bigint(
  options: Range<bigint> & { readonly multipleOf?: bigint | undefined } = {},
): LeafSchema<bigint> {
  const fits = isOfType("bigint");
  checkOptions("bigint", options, {
    min: fits,
    max: fits,
    multipleOf: (step: bigint) => fits(step) && step > 0n,
  });
  const { min, max, multipleOf } = options;
  const constraints = bounds<bigint>(options);
  if (multipleOf) {
    const passes = (value: bigint): boolean => value % multipleOf === 0n;
    constraints.push([
      passes,
      "not_multiple",
      `Must be a multiple of ${multipleOf}`,
      { multipleOf: `${multipleOf}` },
    ]);
  }
  return leaf({
    kind: "bigint",
    parts: [min, max, multipleOf],
    names: ["a bigint"],
    fits,
    constraints,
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
export function date(options: Range<Date> = {}): LeafSchema<Date> {
  checkOptions("date", options, { min: isValidDate, max: isValidDate });
  return leaf({
    kind: "date",
    parts: [options.min?.getTime(), options.max?.getTime()],
    names: ["a valid date"],
    fits: isValidDate,
    constraints: bounds<Date>(options),
    describe: (describer) => describer.refuse("a Date"),
  });
}
