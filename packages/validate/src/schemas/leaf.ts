import { inlined } from "../core/compile.ts";
import { copyOf } from "../core/copy.ts";
import type { IssueCode, ParamsByCode } from "../core/issues.ts";
import { createSchema, type Definition, mismatch, type Test } from "../core/rules.ts";
import type { Schema } from "../core/schema.ts";
import { report } from "../core/walk.ts";

/**
 * The type of a schema for one sort of value, such as `string()` or `date()`. `Whole` is `true` if it accepts every
 * value of its type, as `string()` does and `string({ min: 1 })` does not: a false result of `is` rules that type out.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const flag: v.LeafSchema<boolean, true> = v.boolean();
 * ```
 */
export interface LeafSchema<Value, Whole = boolean> extends Schema<Value, Value> {
  readonly "~kind": "leaf";
  readonly "~whole": Whole;
}

/** A test, and the issue for a value that fails it. */
export type Constraint<Value> = {
  [Name in IssueCode]: readonly [
    passes: Test<Value>,
    code: Name,
    message: string | ((value: Value) => string),
    params: ParamsByCode[Name],
  ];
}[IssueCode];

/** The test for a primitive type. */
export function isOfType(type: "string" | "boolean" | "bigint"): Test {
  return inlined(
    (value) => typeof value === type,
    (input) => `typeof ${input}==="${type}"`,
  );
}

interface Leaf<Value> extends Pick<Definition, "kind" | "parts" | "fits" | "describe"> {
  readonly names: readonly string[];
  /** They run on a value that fits, and each that fails is an issue. */
  readonly constraints?: readonly Constraint<Value>[];
}

/** Makes a leaf: a schema that holds no other, and gives back its input. */
export function leaf<Typed, Value = unknown>(given: Leaf<Value>, fields?: object): Typed {
  const { names, fits, constraints = [] } = given;
  return createSchema(
    {
      ...given,
      names: () => names,
      tests: [fits, ...constraints.map(([passes]) => passes)],
      run(value, walk) {
        if (!fits(value)) return mismatch(walk, names, value);
        for (const [passes, code, message, params] of constraints) {
          if (passes(value as Value)) continue;
          report(walk, code, typeof message === "string" ? message : message(value as Value), copyOf(params));
        }
        return value;
      },
    },
    fields,
  );
}
