// Instantiation counts are the same on every machine, so these budgets hold what the benchmark reached.
import { describe, expect, test } from "vitest";
import { costOf, type PLAIN_GRAMMARS, plainSubject, PORTS, portSubject } from "./subjects.ts";

// Each row has the budgets for the first literal, and for each further one.
describe.skipIf(process.env["TWINTYPE_SOURCE"])("on the built declarations", () => {
  test.each<[keyof typeof PLAIN_GRAMMARS, number, number]>([
    ["routes", 9550, 920],
    ["selectors", 28_000, 2450],
    ["signatures", 34_000, 2780],
    ["selects", 37_000, 5150],
  ])("the grammar of %s costs at most %i, and then %i a literal", async (name, first, further) => {
    const cost = await costOf(plainSubject(name));
    expect(cost.first).toBeLessThanOrEqual(first);
    expect(cost.further).toBeLessThanOrEqual(further);
  });

  test.each([
    ["Express routes", 12_000, 1060],
    ["CSS selectors", 72_000, 3310],
    ["PostgREST select", 79_500, 5950],
    ["ICU messages", 56_500, 5350],
    ["SQL", 112_000, 20_200],
    ["Definitions", 49_600, 8150],
    ["Usage strings", 57_600, 17_200],
  ])("the port of %s costs at most %i, and then %i a literal", async (name, first, further) => {
    const cost = await costOf(await portSubject(PORTS[name]!));
    expect(cost.first).toBeLessThanOrEqual(first);
    expect(cost.further).toBeLessThanOrEqual(further);
  });
});
