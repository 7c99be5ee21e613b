import { expect, test } from "vitest";

import { type Claim, gives, literal, refuted } from "./claims.ts";

const parts = Array.from({ length: 5000 }, (_, at) => at.toString(36));
const text = parts.join("/");
const tenThousand = "a/".repeat(10_000);

const targets: Claim[] = [
  gives("Split", [text, "/"], parts),
  gives("Join", [parts, "/"], text),
  gives("Reverse", [parts], parts.toReversed()),
  gives("ReplaceAll", [tenThousand, "/", "::"], "a::".repeat(10_000)),
];

// Each of these is past the 1,000 steps at which a plain recursive type stops.
const some = parts.slice(0, 1200);
const pairs = some.map((key) => [`_${key}`, 1]);
const others: Claim[] = [
  gives("Last", [some], some.at(-1)),
  gives("At", [some, -1100], some.at(-1100)),
  gives("Slice", [some, 1100, -1], some.slice(1100, -1)),
  gives("Concat", [some, some], [...some, ...some]),
  gives("Flatten", [pairs], pairs.flat()),
  gives(
    "Zip",
    [some, some],
    some.map((part) => [part, part]),
  ),
  gives("Includes", [some, some.at(-1)], true),
  gives("FromEntries", [pairs], Object.fromEntries(pairs)),
  gives("Split", ["a😀".repeat(600), ""], [..."a😀".repeat(600)]),
  gives("Length", ["a😀".repeat(600)], 1800),
  gives("Length", ["abcd".repeat(16_384)], 65_536),
  gives("Trim", [`${" ".repeat(1200)}a${"\n".repeat(1200)}`], "a"),
  gives("Repeat", ["ab", 50_000], "ab".repeat(50_000)),
  gives("KebabCase", ["aB".repeat(600)], `a${"-ba".repeat(599)}-b`),
  { type: `T.TupleOf<9999>["length"]`, expected: "9999" },
  { type: "T.IntRange<0, 10_000>", expected: Array.from({ length: 10_000 }, (_, at) => at).join(" | ") },
  { type: `T.UnionToTuple<T.IntRange<0, 1000>>["length"]`, expected: "1000" },
];

// Past a limit, the result is wider and there is no error.
const widened: Claim[] = [
  { type: `T.Split<${literal(tenThousand)}, "/">`, expected: "string[]" },
  { type: "T.Concat<T.TupleOf<5000, 1>, T.TupleOf<5000, 2>>", expected: "(1 | 2)[]" },
  { type: `T.UnionToTuple<T.IntRange<0, 1001>>["length"]`, expected: "number" },
  { type: "T.IntRange<0, 2000, 2>", expected: "number" },
];

// The oldest compiler and the newest.
test.each(["5.9", "7"] as const)(
  "handles 5,000 elements and 10,000 matches on TypeScript %s",
  async (compiler) => {
    expect(await refuted(compiler, targets)).toEqual([]);
  },
);

// The compilers share their limits, so the fastest stands for all.
test("the other utilities pass 1,000 steps, and widen past their limits", async () => {
  expect(await refuted("7", [...others, ...widened])).toEqual([]);
});
