import { expect, test } from "vitest";
import { check } from "../../harness/index.ts";

const IMPORTS = `import type { Node } from "estree"; import type * as T from "twintype/types";`;

const list = (length: number, item: (at: number) => string) =>
  Array.from({ length }, (_, at) => item(at)).join();
const object = (size: number, value: string) => `{ ${list(size, (at) => `k${at}: ${value}`)} }`;

const cases: [name: string, type: string, expected: string, budget: number][] = [
  [
    "Spread of 60 conditional parts",
    `T.Spread<[${list(60, (at) => `{ k${at}: 1 } | false`)}]>`,
    `Partial<${object(60, "1")}>`,
    50_000,
  ],
  [
    "DottedKeyByValue of 2,000 paths",
    `Extract<T.DottedKeyByValue<${object(40, object(50, "string"))}, string>, "k39" | "k39.k49">`,
    `"k39.k49"`,
    120_000,
  ],
  ["CollectThrows beside estree", `T.CollectThrows<[Node, { at: T.Throw<"x"> }]>`, `T.Throw<"x">`, 50_000],
  [
    "a chain of 50 conversions",
    `T.ConvertibleTo<50, [${list(50, (at) => `T.Conversion<${at}, ${at + 1}>`)}]>`,
    `[${list(51, String)}][number]`,
    50_000,
  ],
  ["a Pipe of 200 functions", `T.Pipe<0, [${list(200, () => "T.NegateFn")}, T.AddFn<1>]>`, "1", 50_000],
  [
    "ReduceTuple past the 1,000 tail calls",
    `T.Call<T.ReduceTuple<T.LastFn, 0>, [...T.TupleOf<1200, 1>, 2]>`,
    "2",
    80_000,
  ],
  [
    "FilterTuple past the 1,000 tail calls",
    `T.Call<T.FilterTuple<T.ExtendsFn<2>>, [...T.TupleOf<1200, 1>, 2]>`,
    "[2]",
    80_000,
  ],
  [
    "ReduceUnion past its limit",
    `T.Call<T.ReduceUnion<T.AddFn, 0>, T.IntRange<0, 1100>>`,
    `T.Throw<"there are more than 1,000 members to reduce">`,
    300_000,
  ],
];

test.each(cases)("%s", async (_, type, expected, budget) => {
  const source = `${IMPORTS} const same: T.IsEqual<${type}, ${expected}> = true;`;
  const { diagnostics, instantiations } = await check("7", source);
  expect(diagnostics).toEqual([]);
  expect(instantiations).toBeLessThan(budget);
});
