import type { Schema } from "../core/schema.ts";
import { sortOf, spell } from "../core/words.ts";
import { leaf } from "./leaf.ts";

type Literal = string | number | bigint | boolean | null | undefined;

function isJson(value: Literal): boolean {
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

function oneOf<Typed>(values: readonly Literal[]): Typed {
  for (const value of values) {
    if (Object(value) === value) throw new TypeError(`Expected a primitive value, found ${sortOf(value)}`);
  }
  const allowed = new Set<unknown>(values);
  const [first, second, third] = values;
  const isFew = values.length <= 3 && !allowed.has(NaN);
  const name = (value: Literal): string => (typeof value === "bigint" ? `${value}n` : spell(value));
  return leaf({
    kind: "literal",
    parts: [...allowed],
    names: values.map(name),
    fits:
      !isFew ? (value) => allowed.has(value)
      : values.length === 1 ? (value) => value === first
      : values.length === 2 ? (value) => value === first || value === second
      : (value) => value === first || value === second || value === third,
    describe(describer) {
      for (const value of values) if (!isJson(value)) describer.refuse(name(value));
      const types = new Set(values.map((value) => (value === null ? "null" : typeof value)));
      const listed = allowed.size === 1 ? { const: first } : { enum: [...allowed] };
      return types.size === 1 ? { type: [...types][0], ...listed } : listed;
    },
  });
}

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
export function literal<const Value extends Literal>(value: Value): Schema<NoInfer<Value>> {
  return oneOf([value]);
}

/**
 * One of a list of primitive values, or one of the values of a TypeScript enum. Its name is `enum`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const size = v.enum(["small", "large"]);
 * type Size = v.Infer<typeof size>; //=> "small" | "large"
 * ```
 */
export function enumeration<const Values extends readonly Literal[]>(values: Values): Schema<Values[number]>;
export function enumeration<const Members extends Readonly<Record<string, string | number>>>(
  members: Members,
): Schema<Members[keyof Members]>;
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
