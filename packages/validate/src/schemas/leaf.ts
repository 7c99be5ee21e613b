import type { Code, ParamsByCode } from "../core/issues.ts";
import { createSchema, type Definition, mismatch, type Test } from "../core/rules.ts";
import { report } from "../core/walk.ts";

/** A test, and the issue for a value that fails it. `wanted` is the words after "expected". */
export type Constraint<Value> = {
  [Name in Code]: readonly [passes: Test<Value>, code: Name, wanted: string, params: ParamsByCode[Name]];
}[Code];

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
        for (const [passes, code, wanted, params] of constraints) {
          if (!passes(value as Value)) report(walk, code, `expected ${wanted}`, params);
        }
        return value;
      },
    },
    fields,
  );
}
