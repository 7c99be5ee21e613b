import { createSchema, type Definition, mismatch, type Test } from "../core/rules.ts";
import { report } from "../core/walk.ts";

/** A test, and what it wants: the words after "expected". */
export type Check<Value> = readonly [passes: Test<Value>, wanted: string];

interface Leaf<Value> extends Pick<Definition, "kind" | "parts" | "fits" | "describe"> {
  readonly names: readonly string[];
  /** They run on a value that fits, and each that fails is an issue. */
  readonly checks?: readonly Check<Value>[];
}

/** Makes a schema that holds no other, and gives back its input. */
export function leaf<Typed, Value = unknown>(given: Leaf<Value>, fields?: object): Typed {
  const { names, fits, checks = [] } = given;
  return createSchema(
    {
      ...given,
      names: () => names,
      tests: [fits, ...checks.map(([passes]) => passes)],
      run(value, walk) {
        if (!fits(value)) return mismatch(walk, names, value);
        for (const check of checks) if (!check[0](value as Value)) report(walk, `expected ${check[1]}`);
        return value;
      },
    },
    fields,
  );
}
