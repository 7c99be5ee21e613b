import { keywords } from "../core/json-schema.ts";
import { isObject, type Properties, tagOf, write } from "../core/properties.ts";
import { createSchema, mismatch, parseAt, rulesOf } from "../core/rules.ts";
import type { AnySchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isFull, report } from "../core/walk.ts";
import { string } from "./string.ts";

type RecordOf<Key, Value, Which extends Side, Name = TypeOf<Key, Which>> =
  string extends Name ? { [key: string]: TypeOf<Value, Which> }
  : { [_ in Name & string]?: TypeOf<Value, Which> };

/**
 * The type of `record(key, value)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const flags: v.RecordSchema<v.Schema<string>, v.Schema<boolean>> = v.record(v.boolean());
 * ```
 */
export interface RecordSchema<Key, Value> extends Schema {
  readonly "~kind": "record";
  readonly "~gives": RecordOf<Key, Value, "~gives">;
  readonly "~takes": RecordOf<Key, Value, "~takes">;
  readonly key: Key;
  readonly value: Value;
}

/** A `Map` or a `Date` has no keys of its own, and would otherwise pass as an empty record. */
const isRecord = (value: unknown): value is Properties => tagOf(value) === "Object";

/**
 * An object used as a dictionary. Each own key must pass `key`, which is any string if left out. If `key`
 * is an enum, its values are allowed, not required.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const stock = v.record(v.enum(["s", "m"]), v.number());
 * type Stock = v.Infer<typeof stock>; //=> { s?: number; m?: number }
 * ```
 */
export function record<Value extends AnySchema>(value: Value): RecordSchema<Schema<string>, Value>;
export function record<Key extends Schema<string>, Value extends AnySchema>(
  key: Key,
  value: Value,
): RecordSchema<Key, Value>;
export function record(...schemas: AnySchema[]): AnySchema {
  const [key, value] = schemas.length > 1 ? schemas : [string(), schemas[0]];
  const keys = rulesOf(key!, "the key");
  const values = rulesOf(value!, "the value");
  const names = ["an object"];
  return createSchema(
    {
      kind: "record",
      parts: [keys, values],
      names: () => names,
      fits: isObject,
      // Keys that a schema changes may collide, and only `run` sees that.
      accepts:
        keys.definition.tests &&
        ((data) =>
          isRecord(data) &&
          Object.keys(data).every((name) => keys.accepts(name) && values.accepts(data[name]))),
      run(data, walk) {
        if (!isObject(data)) return mismatch(walk, names, data);
        if (!isRecord(data))
          return report(walk, `expected a plain object, found an instance of ${tagOf(data)}`);
        const output: Properties = {};
        for (const name of Object.keys(data)) {
          if (isFull(walk)) break;
          const before = walk.issues.length;
          const renamed = parseAt(keys, name, walk, name) as string;
          const isGoodKey = walk.issues.length === before;
          if (!isGoodKey) {
            for (const issue of walk.issues.slice(before)) issue.message = `bad key: ${issue.message}`;
          } else if (!keys.definition.tests && Object.hasOwn(output, renamed)) {
            report(walk, "bad key: it becomes the same as an earlier one", [name]);
          }
          const parsed = parseAt(values, data[name], walk, name);
          if (isGoodKey) write(output, renamed, parsed);
        }
        return output;
      },
      describe: (describer) =>
        keywords({
          type: "object",
          propertyNames: schemas.length > 1 ? describer.of(keys) : undefined,
          additionalProperties: describer.of(values, "*"),
        }),
    },
    { key, value },
  );
}
