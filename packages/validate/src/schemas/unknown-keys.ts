// Object schemas that look at the keys which their shape lacks. Plain `object` never does.
import { type Properties, write } from "../core/properties.ts";
import { isFull, report } from "../core/walk.ts";
import {
  createObject,
  type FieldRules,
  type KeyPolicy,
  type ObjectSchema,
  type Shape,
  type UnknownKeys,
} from "./object.ts";

function hasOnly(fields: FieldRules, value: Properties): boolean {
  for (const key in value) if (!fields.has(key) && Object.hasOwn(value, key)) return false;
  return true;
}

const STRICT: KeyPolicy = {
  name: "strict",
  run(fields, value, _output, walk) {
    for (const key of Object.keys(value)) {
      if (isFull(walk)) break;
      if (!fields.has(key)) report(walk, "unknown_key", "unknown key", {}, [key]);
    }
  },
  emit(code, fields, input, path, output) {
    const given = `${code.refer(fields)},${input}`;
    const reporting = `${code.refer(STRICT.run)}(${given},${output},walk)`;
    code.write(
      `if(!${code.refer(hasOnly)}(${given}))${code.builds ? code.located(reporting, path) : "return false;"}`,
    );
  },
};

const LOOSE: KeyPolicy = {
  name: "loose",
  run(fields, value, output) {
    for (const key of Object.keys(value)) if (!fields.has(key)) write(output, key, value[key]);
  },
  emit(code, fields, input, _path, output) {
    if (code.builds) code.write(`${code.refer(LOOSE.run)}(${code.refer(fields)},${input},${output});`);
  },
};

export function policyFor(unknownKeys: UnknownKeys): KeyPolicy | undefined {
  return [STRICT, LOOSE].find(({ name }) => name === unknownKeys);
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
  return createObject(shape, STRICT);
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
  return createObject(shape, LOOSE);
}
