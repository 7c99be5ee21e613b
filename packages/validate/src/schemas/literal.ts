import { inlined } from "../core/compile.ts";
import { describeNull, type Describer, type JsonSchema } from "../core/json-schema.ts";
import { createSchema, mismatch, type Test } from "../core/rules.ts";
import type { Schema } from "../core/schema.ts";
import { report, type Walk } from "../core/walk.ts";
import { anyOf, sortOf, spell } from "../core/words.ts";

type Literal = string | number | bigint | boolean | null | undefined;

function isJson(value: Literal): boolean {
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

const nameOf = (value: Literal): string => (typeof value === "bigint" ? `${value}n` : spell(value));

/** As `mismatch`, where some of `names` may be literals. `values` is given if all of them are. */
export function refuseChoice(
  walk: Walk,
  names: readonly string[],
  value: unknown,
  values: readonly unknown[] | undefined,
): undefined {
  if (value === undefined) return mismatch(walk, names, value);
  const message = `Must be ${anyOf(names)}`;
  // What was found is not in the message: `Must be "a" or a number, not a string` would read as a contradiction.
  if (!values) return report(walk, "wrong_type", message, { expected: [...names], found: sortOf(value) });
  return report(walk, "not_allowed", message, {
    values: values.map((allowed) => (typeof allowed === "bigint" ? `${allowed}` : allowed)),
  });
}

function describeValues(describer: Describer, values: readonly Literal[]): JsonSchema {
  for (const value of values) if (!isJson(value)) describer.refuse(nameOf(value));
  const types = [...new Set(values.map((value) => (value === null ? "null" : typeof value)))];
  if (describer.isOpenApi && types[0] === "null" && values.length === 1) return describeNull(describer);
  if (describer.isOpenApi && values.includes(null)) {
    const others = values.filter((value) => value !== null);
    return { anyOf: [describeValues(describer, others), describeNull(describer)] };
  }
  const listed = values.length === 1 && !describer.isOpenApi ? { const: values[0] } : { enum: [...values] };
  return types.length === 1 ? { type: types[0], ...listed } : listed;
}

/** Up to this many values, comparing with each is quicker than a `Set`. */
const MAX_COMPARED = 16;

function oneOf<Typed>(given: readonly Literal[]): Typed {
  for (const value of given) {
    if (Object(value) === value) throw new TypeError(`Expected a primitive value, found ${sortOf(value)}`);
  }
  const allowed = new Set<unknown>(given);
  const values = Object.freeze([...allowed] as Literal[]);
  const names = values.map(nameOf);
  const isFew = values.length <= MAX_COMPARED && !allowed.has(NaN);
  const fits: Test = inlined(
    (value) => allowed.has(value),
    (input, code) =>
      isFew ?
        `(${values.map((value) => `${input}===${code.refer(value)}`).join("||")})`
      : `${code.refer(allowed)}.has(${input})`,
  );
  return createSchema(
    {
      kind: "literal",
      parts: values,
      names: () => names,
      fits,
      tests: [fits],
      run: (value, walk) => (fits(value) ? value : refuseChoice(walk, names, value, values)),
      describe: (describer) => describeValues(describer, values),
    },
    { values: Object.freeze([...given]) },
  );
}

/**
 * The type of `enum(values)`. `Whole` is `true` for a TypeScript enum, of which it accepts every value.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const size: v.EnumSchema<readonly ["small", "large"]> = v.enum(["small", "large"]);
 * const options = size.values; //=> readonly ["small", "large"]
 * ```
 */
export interface EnumSchema<Values extends readonly unknown[], Whole = boolean> extends Schema {
  readonly "~kind": "enum";
  readonly "~whole": Whole;
  readonly "~gives": Values[number];
  readonly "~takes": Values[number];
  readonly values: Values;
}

/**
 * The type of `literal(value)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const yes: v.LiteralSchema<true> = v.literal(true);
 * ```
 */
export interface LiteralSchema<Value> extends EnumSchema<readonly [Value]> {}

/**
 * Exactly one primitive value, which may be `null` or `undefined`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const version = v.literal(2);
 * type Version = v.Infer<typeof version>; //=> 2
 * ```
 */
export function literal<const Value extends Literal>(value: Value): LiteralSchema<NoInfer<Value>> {
  return oneOf([value]);
}

/**
 * One of a list of primitive values, or one of the values of a TypeScript enum. Its name is `enum`.
 * The schema lists them in `values`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const size = v.enum(["small", "large"]);
 * type Size = v.Infer<typeof size>; //=> "small" | "large"
 * ```
 */
export function enumeration<const Values extends readonly Literal[]>(values: Values): EnumSchema<Values>;
export function enumeration<const Members extends Readonly<Record<string, string | number>>>(
  members: Members,
): EnumSchema<readonly Members[keyof Members][], true>;
export function enumeration(source: readonly Literal[] | Readonly<Record<string, Literal>>): Schema {
  if (Object(source) !== source) throw new TypeError(`Expected an array or an enum, found ${sortOf(source)}`);
  const values = Array.isArray(source) ? [...source] : membersOf(source as Record<string, Literal>);
  if (values.length === 0) throw new RangeError("An enum needs at least one value");
  return oneOf(values);
}

/** A numeric enum also maps each number back to its name, and those names are not values. */
function membersOf(members: Record<string, Literal>): Literal[] {
  return Object.entries(members).flatMap(([key, value]) => {
    const forward = typeof value === "string" ? members[value] : undefined;
    return typeof forward === "number" && `${forward}` === key ? [] : [value];
  });
}
