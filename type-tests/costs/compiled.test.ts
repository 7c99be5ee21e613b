// The budgets of the examples once they are compiled. costs.test.ts has the interpreter's.
import { describe, expect, test } from "vitest";
import { compiledSubject, costOf, PORTS } from "./subjects.ts";

describe.skipIf(process.env["TWINTYPE_SOURCE"])("on the built declarations", () => {
  test.each([
    ["Express routes", 2150, 990],
    ["CSS selectors", 10_660, 1830],
    ["PostgREST select", 18_800, 3080],
    ["ICU messages", 7620, 2110],
    ["SQL", 22_100, 6180],
    ["Definitions", 8100, 2540],
    ["Usage strings", 14_600, 3890],
  ])("the compiled port of %s costs at most %i, and then %i a literal", async (name, first, further) => {
    const subject = await compiledSubject(PORTS[name]!);
    expect(subject.files["grammar.compiled.d.ts"]!.length).toBeLessThanOrEqual(200_000);
    const cost = await costOf(subject);
    expect(cost.first).toBeLessThanOrEqual(first);
    expect(cost.further).toBeLessThanOrEqual(further);
  });
});
