import { checkOptions, isCount, type Range } from "../core/arguments.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { tagOf } from "../core/properties.ts";
import { createSchema, mismatch, parseAt, type Test } from "../core/rules.ts";
import type { Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import { isFull, isSound } from "../core/walk.ts";
import { checkSize } from "./array.ts";
import { parseKey, reportDuplicate } from "./record.ts";

// A recursive schema needs the compiler to put off working out the type arguments. It does so only inside an alias.
type MapOutput<Key, Value> = Key extends unknown ? Map<Infer<Key>, Infer<Value>> : never;
type MapInput<Key, Value> = Key extends unknown ? Map<InferInput<Key>, InferInput<Value>> : never;
type SetOutput<Item> = Item extends unknown ? Set<Infer<Item>> : never;
type SetInput<Item> = Item extends unknown ? Set<InferInput<Item>> : never;

/**
 * The type of `mapOf(key, value)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const names: v.MapSchema<v.NumberSchema, v.Schema<string>> = v.mapOf(v.number(), v.string());
 * ```
 */
export interface MapSchema<Key, Value> extends Schema {
  readonly "~kind": "map";
  readonly "~gives": MapOutput<Key, Value>;
  readonly "~takes": MapInput<Key, Value>;
  readonly key: Key;
  readonly value: Value;
}

/**
 * The type of `setOf(item)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const tags: v.SetSchema<v.Schema<string>> = v.setOf(v.string());
 * ```
 */
export interface SetSchema<Item> extends Schema {
  readonly "~kind": "set";
  readonly "~gives": SetOutput<Item>;
  readonly "~takes": SetInput<Item>;
  readonly item: Item;
}

/** Asks the class itself, so an instance from another realm passes and an object that only looks like one fails. */
function instanceTest(type: MapConstructor | SetConstructor): Test {
  return (value) => {
    if (!(value instanceof type) && tagOf(value) !== type.name) return false;
    try {
      type.prototype.has.call(value, undefined);
      return true;
    } catch {
      return false;
    }
  };
}

/**
 * A `Map`. The output is a new one. In the path of an issue, an entry is its key if that is a string or a
 * number, and otherwise its position.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const stock = v.mapOf(v.string(), v.number({ min: 0 }), { max: 100 });
 * type Stock = v.Infer<typeof stock>; //=> Map<string, number>
 * ```
 */
export function mapOf<Key extends MemberSchema, Value extends MemberSchema>(
  key: Key,
  value: Value,
  options: Range = {},
): MapSchema<Key, Value> {
  const keys = rulesOfMember(key, "the key");
  const values = rulesOfMember(value, "the value");
  checkOptions("mapOf", options, { min: isCount, max: isCount });
  const { min = 0, max = Infinity } = options;
  const names = ["a Map"];
  const fits = instanceTest(Map);
  return createSchema(
    {
      kind: "map",
      parts: [keys, values, min, max],
      names: () => names,
      fits,
      run(data, walk) {
        if (!fits(data)) return mismatch(walk, names, data);
        const given = data as Map<unknown, unknown>;
        checkSize(walk, given.size, min, max);
        if (given.size > max) return undefined;
        const output = new Map<unknown, unknown>();
        for (const [index, [name, item]] of [...given].entries()) {
          if (isFull(walk)) break;
          const place = typeof name === "string" || typeof name === "number" ? name : index;
          const before = walk.issues.length;
          const renamed = parseKey(keys, name, walk, place);
          const isGoodKey = walk.issues.length === before;
          if (isGoodKey && output.has(renamed)) reportDuplicate(walk, place);
          const parsed = parseAt(values, item, walk, place);
          if (isGoodKey) output.set(renamed, parsed);
        }
        return output;
      },
      describe: (describer) => describer.refuse("a Map"),
    },
    { key, value },
  );
}

/**
 * A `Set`. The output is a new one, in which items that a transform has made equal are one item. In the path of an
 * issue, an item is its position.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const tags = v.setOf(v.string(), { min: 1 });
 * type Tags = v.Infer<typeof tags>; //=> Set<string>
 * ```
 */
export function setOf<Item extends MemberSchema>(item: Item, options: Range = {}): SetSchema<Item> {
  const rules = rulesOfMember(item);
  checkOptions("setOf", options, { min: isCount, max: isCount });
  const { min = 0, max = Infinity } = options;
  const names = ["a Set"];
  const fits = instanceTest(Set);
  return createSchema(
    {
      kind: "set",
      parts: [rules, min, max],
      names: () => names,
      fits,
      run(data, walk) {
        if (!fits(data)) return mismatch(walk, names, data);
        const given = data as Set<unknown>;
        const before = walk.issues.length;
        checkSize(walk, given.size, min, max);
        if (given.size > max) return undefined;
        const output = new Set<unknown>();
        for (const [index, member] of [...given].entries()) {
          if (isFull(walk)) break;
          output.add(parseAt(rules, member, walk, index));
        }
        if (isSound(walk, before)) checkSize(walk, output.size, min, max);
        return output;
      },
      describe: (describer) => describer.refuse("a Set"),
    },
    { item },
  );
}
