import { followedBy, type StepSchema } from "../checks/steps.ts";
import { isOrdinary } from "../core/properties.ts";
import { createSchema, rulesOf } from "../core/rules.ts";
import type { AnySchema, Infer } from "../core/schema.ts";

type Frozen<Value> =
  Value extends Map<infer Key, infer Item> ? ReadonlyMap<Key, Item>
  : Value extends Set<infer Item> ? ReadonlySet<Item>
  : Value extends string | number | bigint | boolean | Date | ((...args: never) => unknown) ? Value
  : Value extends object ? Readonly<Value>
  : Value;

/** It freezes a copy, as the output of `unknown` or of a transform may be the caller's own data. */
function frozen(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze([...value]);
  const isCopyable = isOrdinary(value) && Object.getPrototypeOf(value) === Object.prototype;
  return isCopyable ? Object.freeze({ ...value }) : value;
}

/**
 * Makes the output `readonly`, one level deep. An array or a plain object is frozen too. A `Map` or a `Set` cannot
 * be, so only its type changes.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const hosts = v.readonly(v.array(v.string()));
 * type Hosts = v.Infer<typeof hosts>; //=> readonly string[]
 * ```
 */
export function readonly<Inner extends AnySchema>(
  inner: Inner,
): StepSchema<Inner, Frozen<Infer<Inner>>, "readonly"> {
  const rules = rulesOf(inner);
  return createSchema(
    {
      ...followedBy(rules, frozen),
      kind: "readonly",
      parts: [rules],
      absence: rules.definition.absence,
      // JSON Schema's `readOnly` means something else: that a client may not send the value.
      describe: (describer) => describer.of(rules),
    },
    { inner },
  );
}
