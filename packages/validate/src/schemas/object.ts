import type { Simplify } from "@twintype/types";
import type { Code } from "../core/compile.ts";
import { keywords } from "../core/json-schema.ts";
import { has, isBuiltIn, isObject, type Properties, read, write } from "../core/properties.ts";
import { createSchema, mismatch, parseAt, type Rules, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isFull, report, type Walk } from "../core/walk.ts";
import { sortOf, spell } from "../core/words.ts";

export type Shape = Readonly<Record<string, AnySchema>>;
export type UnknownKeys = "strip" | "strict" | "loose";

/** The keys of a shape whose absence is one of `Absent`. */
export type KeysThatMayLack<Fields, Absent> = {
  [Key in keyof Fields]: AbsenceOf<Fields[Key]> extends Absent ? Key : never;
}[keyof Fields];

type ValuesOf<Fields, Which extends Side> = { [Key in keyof Fields]: TypeOf<Fields[Key], Which> };

// The values come ready made: with a generic field, declaration emit would leave a `Which` in here unbound.
type ObjectOf<Values, Mode, Optional> = Simplify<
  { -readonly [Key in keyof Values as Key extends Optional ? never : Key]: Values[Key] } & {
    -readonly [Key in keyof Values as Key extends Optional ? Key : never]?: Values[Key];
  } & (Mode extends "loose" ? { [key: string]: unknown } : unknown)
>;

/**
 * The type of `object`, `strictObject` and `looseObject`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const user: v.ObjectSchema<{ name: v.Schema<string> }> = v.object({ name: v.string() });
 * v.parse(user.shape.name, "Ada");
 * ```
 */
export interface ObjectSchema<Fields, Mode = "strip"> extends Schema {
  readonly "~kind": "object";
  readonly "~gives": ObjectOf<ValuesOf<Fields, "~gives">, Mode, KeysThatMayLack<Fields, "kept">>;
  readonly "~takes": ObjectOf<ValuesOf<Fields, "~takes">, Mode, KeysThatMayLack<Fields, "kept" | "filled">>;
  readonly shape: Fields;
  readonly unknownKeys: Mode;
}

export type FieldRules = ReadonlyMap<string, Rules>;

const isKept = (field: Rules): boolean => field.definition.absence === "kept";

/** Writes the validation of each field, and then the statements that build `output`. */
function emitFields(
  code: Code,
  fields: FieldRules,
  input: string,
  path: readonly string[],
  output: string,
): void {
  let literal = "";
  let assignments = "";
  for (const [key, field] of fields) {
    const name = JSON.stringify(key);
    const isPlain = !isBuiltIn(key);
    const given = code.local(isPlain ? `${input}[${name}]` : `${code.refer(read)}(${input},${name})`);
    const value = code.visit(field, given, [...path, name]);
    const present = isPlain ? `${name} in ${input}` : `${code.refer(has)}(${input},${name})`;
    const assign =
      isPlain ? `${output}[${name}]=${value};` : `${code.refer(write)}(${output},${name},${value});`;
    // One literal is quickest, but it can hold only the keys before the first that may be left out.
    if (isKept(field)) assignments += `if(${value}!==undefined||${present})${assign}`;
    else if (assignments || !isPlain) assignments += assign;
    else literal += `${name}:${value},`;
  }
  if (code.builds) code.write(`${output}={${literal}};${assignments}`);
}

export function createObject<Typed>(shape: Shape, unknownKeys: UnknownKeys): Typed {
  if (!isObject(shape) || "~rules" in shape) {
    throw new TypeError(
      `Expected an object of schemas, found ${isObject(shape) ? "a schema" : sortOf(shape)}`,
    );
  }
  const entries = Object.entries(shape).map(
    ([key, field]) => [key, rulesOf(field, `the key ${spell(key)}`)] as const,
  );
  const fields: FieldRules = new Map(entries);
  const names = ["an object"];

  function takeUnknownKeys(value: Properties, output: Properties, walk: Walk): void {
    for (const key of Object.keys(value)) {
      if (isFull(walk)) break;
      if (fields.has(key)) continue;
      if (unknownKeys === "strict") report(walk, "unknown key", [key]);
      else write(output, key, value[key]);
    }
  }

  const schema: AnySchema = createSchema(
    {
      kind: "object",
      parts: [fields, unknownKeys],
      names: () => names,
      fits: isObject,
      run(value, walk) {
        if (!isObject(value)) return mismatch(walk, names, value);
        const output: Properties = {};
        for (const [key, field] of entries) {
          const parsed = parseAt(field, read(value, key), walk, key);
          if (parsed !== undefined || !isKept(field) || has(value, key)) write(output, key, parsed);
        }
        if (unknownKeys !== "strip") takeUnknownKeys(value, output, walk);
        return output;
      },
      emit(code, input, path) {
        const output = code.local();
        code.write(`if(typeof ${input}==="object"&&${input}!==null&&!Array.isArray(${input})){`);
        emitFields(code, fields, input, path, output);
        if (code.builds && unknownKeys !== "strip") {
          code.write(code.located(`${code.refer(takeUnknownKeys)}(${input},${output},walk)`, path));
        } else if (unknownKeys === "strict") {
          code.write(
            `for(const key of Object.keys(${input}))if(!${code.refer(fields)}.has(key))return false;`,
          );
        }
        code.write(`}else ${code.reject(schema["~rules"], input, path)}`);
        return output;
      },
      describe(describer) {
        const isOutput = describer.side === "output";
        const required = entries
          .filter(
            ([, { definition }]) =>
              (isOutput && definition.absence === "filled") || !definition.fits(undefined),
          )
          .map(([key]) => key);
        return keywords({
          type: "object",
          properties: Object.fromEntries(entries.map(([key, field]) => [key, describer.of(field, key)])),
          required: required.length > 0 ? required : undefined,
          additionalProperties:
            unknownKeys === "strict" || (unknownKeys === "strip" && isOutput) ? false : undefined,
        });
      },
    },
    { shape: { ...shape }, unknownKeys },
  );
  return schema as Typed;
}

/**
 * An object with the given keys. The output is a new object, without any other keys.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const user = v.object({ name: v.string(), age: v.optional(v.number()) });
 * type User = v.Infer<typeof user>; //=> { name: string; age?: number | undefined }
 * ```
 */
export function object<Fields extends Shape>(shape: Fields): ObjectSchema<Fields> {
  return createObject(shape, "strip");
}

/**
 * An object in which each unknown key is an issue.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * v.is(v.strictObject({ name: v.string() }), { name: "Ada", nmae: "" }); // false
 * ```
 */
export function strictObject<Fields extends Shape>(shape: Fields): ObjectSchema<Fields, "strict"> {
  return createObject(shape, "strict");
}

/**
 * An object whose unknown keys are copied to the output unchecked.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const named = v.looseObject({ name: v.string() });
 * type Named = v.Infer<typeof named>; //=> { [key: string]: unknown; name: string }
 * ```
 */
export function looseObject<Fields extends Shape>(shape: Fields): ObjectSchema<Fields, "loose"> {
  return createObject(shape, "loose");
}
