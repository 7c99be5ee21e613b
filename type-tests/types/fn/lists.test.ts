import * as fc from "fast-check";
import { expect, test } from "vitest";
import { compilers } from "../../harness/index.ts";
import { type Claim, literal, refuted } from "../everyday/claims.ts";

const lists = await fc.sample(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 24, size: "max" }), {
  seed: 15,
  numRuns: 12,
});

const POSITIVE = "T.GreaterThanFn<0>";
const isPositive = (n: number): boolean => n > 0;
const BY_SIZE = "T.Flow<[T.MapTuple<T.AbsFn>, T.LessThanFn]>";

function groups(list: number[]): string {
  const sizes = [...new Set(list.map(Math.abs))];
  return `{ ${sizes.map((size) => `${size}: ${literal(list.filter((n) => Math.abs(n) === size))}`).join("; ")} }`;
}

function claimsOn(list: number[]): Claim[] {
  const results: Record<string, string> = {
    SortTuple: literal([...list].sort((a, b) => a - b)),
    // Here 3 and -3 are equal, and so must stay in order.
    [`SortTuple<${BY_SIZE}>`]: literal([...list].sort((a, b) => Math.abs(a) - Math.abs(b))),
    [`FindTuple<${POSITIVE}>`]: literal(list.find(isPositive)),
    [`SomeTuple<${POSITIVE}>`]: literal(list.some(isPositive)),
    [`EveryTuple<${POSITIVE}>`]: literal(list.every(isPositive)),
    [`PartitionTuple<${POSITIVE}>`]: literal([list.filter(isPositive), list.filter((n) => !isPositive(n))]),
    "FlatMapTuple<T.PartialApply<T.IdentityFn, [0]>>": literal(list.flatMap((n) => [0, n])),
    "GroupTuple<T.AbsFn>": groups(list),
  };
  return Object.entries(results).map(([fn, expected]) => ({
    type: `T.Call<T.${fn}, ${literal(list)}>`,
    expected,
  }));
}

test.each(compilers)("the functions on lists agree with JavaScript on TypeScript %s", async (compiler) => {
  const all = [[], [1, 2], [-1], ...(compiler === "7" ? lists : lists.slice(0, 3))];
  expect(await refuted(compiler, all.flatMap(claimsOn))).toEqual([]);
});

test("SortTuple sorts 500 elements, and FindTuple searches past the 1,000 tail calls", async () => {
  const mixed = Array.from({ length: 500 }, (_, at) => (at * 7) % 10);
  const claims = [
    { type: `T.Call<T.SortTuple, ${literal(mixed)}>`, expected: literal([...mixed].sort()) },
    { type: `T.Call<T.SortTuple, [...T.TupleOf<500, 2>, 1]>`, expected: "T.TupleOf<501, 1 | 2>" },
    { type: `T.Call<T.FindTuple<${POSITIVE}>, [...T.TupleOf<1200, 0>, 2, 3]>`, expected: "2" },
  ];
  expect(await refuted("7", claims)).toEqual([]);
});
