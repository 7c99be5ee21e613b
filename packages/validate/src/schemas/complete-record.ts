import { rulesOfMember } from "../core/foreign.ts";
import { type Rules, rulesOf } from "../core/rules.ts";
import type { MemberSchema, Schema } from "../core/schema.ts";
import { valuesOf } from "./branches.ts";
import type { ObjectSchema } from "./object.ts";
import { strictObject } from "./unknown-keys.ts";

/**
 * An object with a key for each value of an enum, and no other. Each is required, unless `value` is optional or has a
 * default. It is a `strictObject`, so it can be reshaped as one.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const prices = v.completeRecord(v.enum(["s", "m"]), v.number());
 * type Prices = v.Infer<typeof prices>; //=> { s: number; m: number }
 * ```
 */
export function completeRecord<Key extends Schema<string | number>, Value extends MemberSchema>(
  key: Key,
  value: Value,
): ObjectSchema<{ [_ in Key["~gives"]]: Value }, "strict"> {
  const rules = rulesOf(key, "the key");
  rulesOfMember(value, "the value");
  const names = isListed(rules) ? valuesOf(rules) : undefined;
  if (!names?.every((name) => typeof name === "string" || typeof name === "number")) {
    throw new TypeError("Expected an enum, or a union of literals, of strings or numbers as the key");
  }
  return strictObject(Object.fromEntries(names.map((name) => [name, value]))) as never;
}

/** A check or a transform on the keys would never run. */
function isListed({ definition: { kind, parts } }: Rules): boolean {
  return kind === "literal" || (kind === "union" && (parts as Rules[]).every(isListed));
}
