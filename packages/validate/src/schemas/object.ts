import type { Simplify } from "@twintype/types";
import type { Code, CodePath } from "../core/compile.ts";
import { rulesOfMember } from "../core/foreign.ts";
import {
  emitIsPlain,
  has,
  isObject,
  isOrdinary,
  type Properties,
  read,
  tagOf,
  write,
} from "../core/properties.ts";
import { absenceOf, createSchema, mayStayAbsent, mismatch, parseAt, type Rules } from "../core/rules.ts";
import type {
  AbsenceOf,
  AnySchema,
  Infer,
  InferInput,
  MemberSchema,
  Schema,
  TypeOf,
} from "../core/schema.ts";
import { report, type Walk } from "../core/walk.ts";
import { REQUIRED, sortOf, spell } from "../core/words.ts";
import { emitFields, emitHas, type FieldRules } from "./object-code.ts";

export type Shape = Readonly<Record<string, MemberSchema>>;
/** What an object does with a key that its shape lacks. A schema is one that the value there must pass. */
export type UnknownKeys = "strip" | "strict" | "loose" | MemberSchema;

/** The keys of a shape whose absence is one of `Absent`. */
export type KeysThatMayLack<Fields, Absent> = {
  [Key in keyof Fields]: AbsenceOf<Fields[Key]> extends Absent ? Key : never;
}[keyof Fields];

/**
 * Only its keys count, and which of them are optional. Each key is decided by itself, so that beside a generic field
 * the others can still be read.
 */
type Keys<Fields, Needed extends PropertyKey> = { [Key in keyof Fields]?: unknown } & {
  [Key in Needed]: unknown;
};

// The first test of each settles most fields quickly. One type for both sides would cost a tenth more for each field.
type NeededInInput<Fields, Key extends keyof Fields = keyof Fields> =
  Key extends unknown ?
    Fields[Key] extends NeverAbsent ? Key
    : AbsenceOf<Fields[Key]> extends string ? never
    : Key
  : never;

type NeededInOutput<Fields, Key extends keyof Fields = keyof Fields> =
  Key extends unknown ?
    Fields[Key] extends AlwaysFilled ? Key
    : AbsenceOf<Fields[Key]> extends "skipped" | "kept" ? never
    : Key
  : never;

type NeverAbsent = { readonly "~rules": unknown; readonly "~absence"?: undefined };
type AlwaysFilled = { readonly "~rules": unknown; readonly "~absence"?: undefined | "filled" | "defaulted" };

/** Declarations spell the types below out for a generic field, and there only an index signature lets a key be looked up. */
type AnyKeys = { readonly [key: PropertyKey]: unknown };

// The `& {}` keeps these names out of hovers.
type Outputs<Fields, ByKey extends AnyKeys = Fields & AnyKeys> = {
  -readonly [Key in keyof Keys<Fields, NeededInOutput<Fields>>]: Infer<ByKey[Key]>;
} & {};
type Inputs<Fields, ByKey extends AnyKeys = Fields & AnyKeys> = {
  -readonly [Key in keyof Keys<Fields, NeededInInput<Fields>>]: InferInput<ByKey[Key]>;
} & {};

type WithOthers<Values, Mode, Which> =
  Mode extends "strip" | "strict" ? Values
  : Mode extends "loose" ? Simplify<Values & { [key: string]: unknown }>
  : Values & { [key: string]: TypeOf<Mode, Which> };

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
  readonly "~gives": WithOthers<Outputs<Fields>, Mode, "~gives">;
  readonly "~takes": WithOthers<Inputs<Fields>, Mode, "~takes">;
  readonly shape: Fields;
  readonly unknownKeys: Mode;
}

export type { FieldRules };

/** What to do with the keys of a value that are not among `fields`. */
export interface KeyPolicy {
  readonly unknownKeys: UnknownKeys;
  /** The schema of the other keys, if they have one. */
  readonly rest?: Rules;
  run(fields: FieldRules, value: Properties, output: Properties, walk: Walk): void;
  emit(code: Code, fields: FieldRules, input: string, path: CodePath, output: string): void;
}

/** Whether a field accepts `undefined` and yet needs its key, as `unknown()` does. Any other reports the lack itself. */
export const needsKey = (field: Rules): boolean => !absenceOf(field) && field.definition.fits(undefined);

export function createObject<Typed>(shape: Shape, policy?: KeyPolicy): Typed {
  if (!isObject(shape) || "~rules" in shape || "~standard" in shape) {
    throw new TypeError(
      `Expected an object of schemas, found ${isObject(shape) ? "a schema" : sortOf(shape)}`,
    );
  }
  const entries = Object.entries(shape).map(
    ([key, field]) => [key, rulesOfMember(field, `the key ${spell(key)}`)] as const,
  );
  const fields: FieldRules = new Map(entries);
  const unknownKeys = policy?.unknownKeys ?? "strip";
  const names = ["an object"];

  /**
   * A built-in such as a `Promise` is read only if it has one of the keys, as a `File` has `size`. A collection must
   * have them all. Otherwise its content would be lost, and it could pass as an object with no keys.
   */
  function isReadable(value: unknown): value is Properties {
    if (!isObject(value)) return false;
    if (isOrdinary(value)) return true;
    const found = entries.map(([key]) => has(value, key));
    return found.includes(true) && !(Symbol.iterator in value && found.includes(false));
  }

  const schema: AnySchema = createSchema(
    {
      kind: "object",
      parts: [fields, policy?.rest ?? unknownKeys],
      names: () => names,
      fits: isObject,
      run(value, walk) {
        if (!isReadable(value)) {
          return mismatch(walk, names, value, isObject(value) ? `an instance of ${tagOf(value)}` : undefined);
        }
        const output: Properties = {};
        for (const [key, field] of entries) {
          const given = read(value, key);
          const isMissing = given === undefined && !has(value, key);
          if (isMissing && absenceOf(field) === "skipped") continue;
          if (isMissing && needsKey(field)) {
            report(walk, "missing", REQUIRED, { expected: [...field.definition.names()] }, [key]);
            field.definition.reword?.(walk.issues.at(-1)!);
            continue;
          }
          const parsed = parseAt(field, given, walk, key);
          if (parsed !== undefined || !isMissing || !mayStayAbsent(field)) write(output, key, parsed);
        }
        policy?.run(fields, value, output, walk);
        return output;
      },
      emit(code, input, path) {
        const output = code.local();
        code.write(`if((${emitIsPlain(input)}||${code.refer(isReadable)}(${input}))`);
        for (const [key, field] of entries) if (needsKey(field)) code.write(`&&${emitHas(code, input, key)}`);
        code.write("){");
        emitFields(code, fields, input, path, output);
        policy?.emit(code, fields, input, path, output);
        code.write(`}else ${code.reject(schema["~rules"], input, path, output)}`);
        return output;
      },
      describe(describer) {
        const isOutput = describer.side === "output";
        const required = entries
          .filter(([, field]) => (isOutput ? !mayStayAbsent(field) : !absenceOf(field)))
          .map(([key]) => key);
        const isClosed =
          policy ? unknownKeys === "strict" && !describer.sharesKeys : isOutput && !describer.isMerged;
        return {
          type: "object",
          properties: Object.fromEntries(entries.map(([key, field]) => [key, describer.of(field, key)])),
          required: required.length > 0 ? required : undefined,
          additionalProperties: isClosed ? false : policy?.rest && describer.of(policy.rest, "*"),
        };
      },
    },
    { shape: { ...shape }, unknownKeys },
  );
  return schema as Typed;
}

/** An object schema for the code generator, which has only the rules of the fields. */
export function objectOfRules(fields: Iterable<readonly [string, Rules]>, policy?: KeyPolicy): Rules {
  const shape = Object.fromEntries(Array.from(fields, ([key, field]) => [key, { "~rules": field }]));
  return createObject<AnySchema>(shape, policy)["~rules"];
}

/**
 * An object with the given keys. The output is a new object, without any other keys.
 *
 * It reads properties, a class's getters included. It refuses a built-in that has none of its keys, such as a
 * `Promise`, and a collection that lacks any of them, such as a `Map` or a `FormData`. To read a form, use `fields`.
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
  return createObject(shape);
}
