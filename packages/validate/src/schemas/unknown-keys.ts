// Object schemas that look at the keys which their shape lacks. Plain `object` never does.
import type { Code } from "../core/compile.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { write } from "../core/properties.ts";
import { parseAt } from "../core/rules.ts";
import type { AnySchema, MemberSchema } from "../core/schema.ts";
import { isFull, report, type Walk } from "../core/walk.ts";
import { emitIsOwn, emitWrite } from "./object-code.ts";
import {
  createObject,
  type FieldRules,
  type KeyPolicy,
  type ObjectSchema,
  type Shape,
  type UnknownKeys,
} from "./object.ts";

/** Up to this many keys, comparing with each is quicker than a `Map`. */
const MAX_COMPARED = 32;

/** Writes a loop over the keys of `input` that are not among `fields`. `body` writes what to do with one. */
function emitOthers(code: Code, fields: FieldRules, input: string, body: (key: string) => void): void {
  const key = `${code.local()}key`;
  const comparisons = [...fields.keys()].map((name) => `${key}===${code.refer(name)}||`);
  const isListed = fields.size <= MAX_COMPARED ? comparisons.join("") : `${code.refer(fields)}.has(${key})||`;
  code.write(`for(const ${key} in ${input}){if(${isListed}!${emitIsOwn(code, input, key)})continue;`);
  body(key);
  code.write("}");
}

function reportUnknown(walk: Walk, key: string): void {
  report(walk, "unknown_key", "Is not a known field", {}, [key]);
}

const STRICT: KeyPolicy = {
  unknownKeys: "strict",
  run(fields, value, _output, walk) {
    for (const key of Object.keys(value)) if (!fields.has(key) && !isFull(walk)) reportUnknown(walk, key);
  },
  emit(code, fields, input, path) {
    emitOthers(code, fields, input, (key) =>
      code.write(code.refuse(`${code.refer(reportUnknown)}(walk,${key})`, path)),
    );
  },
};

const LOOSE: KeyPolicy = {
  unknownKeys: "loose",
  run(fields, value, output) {
    for (const key of Object.keys(value)) if (!fields.has(key)) write(output, key, value[key]);
  },
  emit(code, fields, input, _path, output) {
    if (!code.builds) return;
    emitOthers(code, fields, input, (key) => code.write(emitWrite(code, output, key, `${input}[${key}]`)));
  },
};

function checking(unknownKeys: MemberSchema): KeyPolicy {
  const rest = rulesOfMember(unknownKeys, "the schema of the other keys");
  return {
    unknownKeys,
    rest,
    run(fields, value, output, walk) {
      for (const key of Object.keys(value)) {
        if (!fields.has(key) && !isFull(walk)) write(output, key, parseAt(rest, value[key], walk, key));
      }
    },
    emit(code, fields, input, path, output) {
      emitOthers(code, fields, input, (key) => {
        const value = code.visit(rest, code.local(`${input}[${key}]`), [...path, key]);
        if (code.builds) code.write(emitWrite(code, output, key, value));
      });
    },
  };
}

export function policyFor(unknownKeys: UnknownKeys): KeyPolicy | undefined {
  if (typeof unknownKeys !== "string") return checking(unknownKeys);
  return [STRICT, LOOSE].find((policy) => policy.unknownKeys === unknownKeys);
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
 * An object whose unknown keys are copied to the output. Their values must pass `rest`, if that is given.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const named = v.looseObject({ name: v.string() });
 * type Named = v.Infer<typeof named>; //=> { [key: string]: unknown; name: string }
 *
 * const scores = v.looseObject({ name: v.string() }, v.number());
 * type Score = v.Infer<typeof scores>["maths"]; //=> number
 * ```
 */
export function looseObject<Fields extends Shape>(shape: Fields): ObjectSchema<Fields, "loose">;
export function looseObject<Fields extends Shape, Rest extends MemberSchema>(
  shape: Fields,
  rest: Rest,
): ObjectSchema<Fields, Rest>;
export function looseObject(shape: Shape, rest?: MemberSchema): AnySchema {
  return createObject(shape, rest === undefined ? LOOSE : checking(rest));
}
