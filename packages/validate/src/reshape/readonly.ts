import { emitStep, followedBy, type StepSchema } from "../checks/steps.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { isOrdinary } from "../core/properties.ts";
import { createSchema } from "../core/rules.ts";
import type { Infer, MemberSchema } from "../core/schema.ts";

type Frozen<Value> =
  Value extends Map<infer Key, infer Item> ? ReadonlyMap<Key, Item>
  : Value extends Set<infer Item> ? ReadonlySet<Item>
  : Value extends string | number | bigint | boolean | Date | ((...args: never) => unknown) ? Value
  : Value extends object ? Readonly<Value>
  : Value;

// A recursive schema needs the compiler to put off working out an array's items. It does so only if that is written out.
type FrozenOutput<S> =
  S extends { readonly "~kind": "array"; readonly item: infer Item } ? readonly Infer<Item>[]
  : Frozen<Infer<S>>;

/**
 * The type of `readonly(inner)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const port: v.ReadonlySchema<v.NumberSchema> = v.readonly(v.number());
 * ```
 */
export interface ReadonlySchema<Inner> extends StepSchema<Inner, unknown, "readonly"> {
  readonly "~gives": FrozenOutput<Inner>;
}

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
export function readonly<Inner extends MemberSchema>(inner: Inner): ReadonlySchema<Inner> {
  const rules = rulesOfMember(inner);
  return createSchema(
    {
      ...followedBy(rules, frozen),
      kind: "readonly",
      parts: [rules],
      absence: rules.definition.absence,
      emit(code, input, path) {
        if (!code.builds) return code.visit(rules, input, path);
        const output = code.local();
        emitStep(code, rules, input, path, (value) =>
          code.write(`${output}=${code.refer(frozen)}(${value})`),
        );
        return output;
      },
      // JSON Schema's `readOnly` means something else: that a client may not send the value.
      describe: (describer) => describer.of(rules),
    },
    { inner },
  );
}
