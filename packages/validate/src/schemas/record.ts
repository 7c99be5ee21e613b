import { approximate } from "../core/json-schema.ts";
import { emitIsPlain, isObject, isOrdinary, type Properties, tagOf, write } from "../core/properties.ts";
import { createSchema, mismatch, parseAt, type Rules, rulesOf } from "../core/rules.ts";
import type { AnySchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isFull, report, type Walk } from "../core/walk.ts";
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

/** Validates a key. `place` is where its issues go. The author's own messages are left as they are. */
export function parseKey(keys: Rules, key: unknown, walk: Walk, place: string | number): unknown {
  const before = walk.issues.length;
  const output = parseAt(keys, key, walk, place);
  for (const cause of walk.issues.splice(before)) {
    const message = cause.custom ? cause.message : `bad key: ${cause.message}`;
    walk.issues.push({ ...cause, message, code: "bad_key", params: { cause } });
  }
  return output;
}

export function reportDuplicate(walk: Walk, place: string | number): void {
  report(walk, "duplicate_key", "bad key: it becomes the same as an earlier one", {}, [place]);
}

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
  // A leaf gives back its input, so only the keys of other schemas can change, and so collide.
  const keyTests = keys.definition.tests;

  function run(data: unknown, walk: Walk): unknown {
    if (!isObject(data)) return mismatch(walk, names, data);
    // A `Map` or a `Date` has no keys of its own, and would otherwise pass as an empty record.
    if (!isOrdinary(data)) return mismatch(walk, ["a plain object"], data, `an instance of ${tagOf(data)}`);
    const output: Properties = {};
    for (const name of Object.keys(data)) {
      if (isFull(walk)) break;
      const before = walk.issues.length;
      const renamed = parseKey(keys, name, walk, name) as string;
      const isGoodKey = walk.issues.length === before;
      if (isGoodKey && !keyTests && Object.hasOwn(output, renamed)) reportDuplicate(walk, name);
      const parsed = parseAt(values, data[name], walk, name);
      if (isGoodKey) write(output, renamed, parsed);
    }
    return output;
  }

  const schema: AnySchema = createSchema(
    {
      kind: "record",
      parts: [keys, values],
      names: () => names,
      fits: isObject,
      run,
      emit:
        keyTests &&
        ((code, input, path) => {
          const output = code.local(code.builds ? "{}" : undefined);
          const name = `${output}key`;
          code.write(`if(${emitIsPlain(input)}||${code.refer(isOrdinary)}(${input})){`);
          // Engines make this pair of `for…in` and `hasOwnProperty` quicker than `Object.keys`.
          code.write(`for(const ${name} in ${input}){`);
          code.write(`if(!${code.refer(Object.prototype.hasOwnProperty)}.call(${input},${name}))continue;`);
          const badKey = code.located(
            `${code.refer(parseKey)}(${code.refer(keys)},${name},walk,${name})`,
            path,
          );
          code.write(`if(!(${code.passes(keyTests, name)}))${code.builds ? badKey : "return false;"}`);
          const parsed = code.visit(values, code.local(`${input}[${name}]`), [...path, name]);
          if (code.builds) {
            code.write(`${code.refer(write)}(${output},${name},${parsed});`);
          }
          code.write(`}}else ${code.reject(schema["~rules"], input, path)}`);
          return output;
        }),
      describe(describer) {
        const described = { type: "object", additionalProperties: describer.of(values, "*") };
        if (schemas.length === 1) return described;
        if (describer.isOpenApi) return approximate(describer, described, "the keys");
        return { ...described, propertyNames: describer.of(keys) };
      },
    },
    { key, value },
  );
  return schema;
}
