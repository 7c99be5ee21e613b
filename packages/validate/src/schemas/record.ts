import { rulesOfMember } from "../core/foreign.ts";
import { approximate, type Describer, type JsonSchema } from "../core/json-schema.ts";
import { emitIsPlain, isObject, isOrdinary, type Properties, tagOf, write } from "../core/properties.ts";
import { createSchema, mismatch, parseAt, type Rules } from "../core/rules.ts";
import type { AnySchema, MemberSchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isFull, report, type Walk } from "../core/walk.ts";
import { lowerFirst } from "../core/words.ts";
import { coresOf, valuesOf } from "./branches.ts";
import type { LeafSchema } from "./leaf.ts";
import { emitIsOwn, emitWrite } from "./object-code.ts";
import { string } from "./string.ts";

type RecordOf<Key, Value, Which extends Side, Name = TypeOf<Key, Which>> =
  string extends Name ? { [key: string]: TypeOf<Value, Which> }
  : [number, Name] extends [Name, number] ? { [key: number]: TypeOf<Value, Which> }
  : { [_ in Name & (string | number)]?: TypeOf<Value, Which> };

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

/** A schema of any library whose output can be a key. */
export type KeySchema = MemberSchema & {
  readonly "~standard": { readonly types?: { readonly output: string | number } | undefined };
};

/** JSON Schema sees every key as text. */
function describeKeys(describer: Describer, keys: Rules): JsonSchema {
  const values = valuesOf(keys);
  if (values?.some((value) => typeof value === "number")) return { enum: values.map(String) };
  const hasNumbers = coresOf(keys).some(
    ({ definition: { kind, parts } }) =>
      kind === "number" || (kind === "literal" && parts.some((value) => typeof value === "number")),
  );
  return hasNumbers ?
      approximate(describer, { type: "string" }, "which numbers a key may spell")
    : describer.of(keys);
}

/** Validates a key. `place` is where its issues go. The author's own messages are left as they are. */
export function parseKey(keys: Rules, key: unknown, walk: Walk, place: string | number): unknown {
  const before = walk.issues.length;
  const output = parseAt(keys, key, walk, place);
  for (const cause of walk.issues.splice(before)) {
    const message = cause.custom ? cause.message : `Is not a valid key: ${lowerFirst(cause.message)}`;
    walk.issues.push({ ...cause, message, code: "bad_key", params: { cause } });
  }
  return output;
}

export function reportDuplicate(walk: Walk, place: string | number): void {
  report(walk, "duplicate_key", "Is the same key as an earlier one", {}, [place]);
}

/**
 * An object used as a dictionary. Each own key must pass `key`, which is any string if left out. If `key`
 * is an enum, its values are allowed, not required: see `completeRecord`. A schema for numbers reads a key as one.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const stock = v.record(v.enum(["s", "m"]), v.number());
 * type Stock = v.Infer<typeof stock>; //=> { s?: number; m?: number }
 * ```
 */
export function record<Value extends MemberSchema>(
  value: Value,
): RecordSchema<LeafSchema<string, true>, Value>;
export function record<Key extends KeySchema, Value extends MemberSchema>(
  key: Key,
  value: Value,
): RecordSchema<Key, Value>;
export function record(...schemas: MemberSchema[]): AnySchema {
  const [key, value] = schemas.length > 1 ? schemas : [string(), schemas[0]];
  const keys = rulesOfMember(key!, "the key");
  const values = rulesOfMember(value!, "the value");
  const names = ["an object"];
  // A leaf gives back its input, so only the keys of other schemas can change, and so collide.
  const keyTests = keys.definition.tests;

  /** A key is text, even in `{ 1: "a" }`. It is read as a number if it spells one as JavaScript would, and must be one. */
  function keyFor(name: string): string | number {
    const { fits } = keys.definition;
    return !fits(name) && `${Number(name)}` === name && fits(Number(name)) ? Number(name) : name;
  }

  function run(data: unknown, walk: Walk): unknown {
    if (!isObject(data)) return mismatch(walk, names, data);
    // A `Map` or a `Date` has no keys of its own, and would otherwise pass as an empty record.
    if (!isOrdinary(data)) return mismatch(walk, ["a plain object"], data, `an instance of ${tagOf(data)}`);
    const output: Properties = {};
    for (const name of Object.keys(data)) {
      if (isFull(walk)) break;
      const before = walk.issues.length;
      const renamed = `${parseKey(keys, keyFor(name), walk, name) as string | number}`;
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
          code.write(`for(const ${name} in ${input}){if(!${emitIsOwn(code, input, name)})continue;`);
          const key = `${code.refer(keyFor)}(${name})`;
          const isGood = `${code.passes(keyTests, name)}||${code.refer(keys)}.accepts.call(${key})`;
          code.write(
            `if(!(${isGood}))${code.refuse(`${code.refer(parseKey)}(${code.refer(keys)},${key},walk,${name})`, path)}`,
          );
          const parsed = code.visit(values, code.local(`${input}[${name}]`), [...path, name]);
          if (code.builds) code.write(emitWrite(code, output, name, parsed));
          code.write(`}}else ${code.reject(schema["~rules"], input, path)}`);
          return output;
        }),
      describe(describer) {
        const described = { type: "object", additionalProperties: describer.of(values, "*") };
        if (schemas.length === 1) return described;
        if (describer.isOpenApi) return approximate(describer, described, "the keys");
        return { ...described, propertyNames: describeKeys(describer, keys) };
      },
    },
    { key, value },
  );
  return schema;
}
