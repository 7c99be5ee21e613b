// Each counterpart beside type-fest, on generated types. A difference must have a row in differences.ts, and each
// row must be true. For a long run: MIGRATION_CASES=150 MIGRATION_SEED=1 npm test -- migration
import { expect, test } from "vitest";
import { type Comparison, differences, generate } from "./compare.ts";
import { counterparts } from "./counterparts.ts";
import { knownDifferences } from "./differences.ts";
import { explanations } from "./explained.ts";

const SEED = Number(process.env["MIGRATION_SEED"] ?? 1);
const CASES = Number(process.env["MIGRATION_CASES"] ?? 20);
const REFUSED = "an error";

function isExplained({ name, traits, ours }: Comparison, message: string): boolean {
  return explanations.some(
    (each) =>
      each.names.split(" ").includes(name) &&
      (each.traits.some((trait) => traits.includes(trait)) || each.matches?.test(ours + message)),
  );
}

test("every difference on generated types is explained", async () => {
  const comparisons = await generate(SEED, CASES);
  const messages = await differences(comparisons.map(({ ours, theirs }) => [ours, theirs]));
  const found = comparisons.flatMap((each, at) => (messages[at] ? [{ ...each, message: messages[at] }] : []));
  expect(found.filter((each) => !isExplained(each, each.message))).toEqual([]);
  // The libraries do differ, and in few cases.
  expect(found.length).toBeGreaterThan(0);
  expect(found.length).toBeLessThan(comparisons.length / 10);
});

test("each explanation has its row among the known differences", () => {
  const examples = knownDifferences.map(({ example }) => example);
  expect(explanations.map(({ row }) => row).filter((row) => !examples.includes(row))).toEqual([]);
});

test("each known difference gives what it says in both libraries", async () => {
  const qualified = (type: string, library: string): string =>
    type.replace(/\b(?:ReadonlyDate|JsonValue|EmptyObject|Throw)\b/g, `${library}.$&`);
  const inOurNames = (example: string): string =>
    example.replace(/^\w+/, (name) => counterparts.find(({ theirs }) => theirs === name)!.ours);
  const claims = knownDifferences.flatMap(({ example, theirs, ours }): [string, string][] => [
    [`F.${example}`, qualified(theirs, "F")],
    [`T.${inOurNames(example)}`, qualified(ours, "T")],
  ]);
  const messages = await differences(
    claims.map(([type, result]) => [type, result === REFUSED ? "never" : result]),
  );
  expect(claims.map(([type], at) => [type, messages[at]])).toEqual(
    claims.map(([type, result]) => [
      type,
      result === REFUSED ? expect.stringContaining("does not satisfy the constraint") : undefined,
    ]),
  );
});
