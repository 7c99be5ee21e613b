// The budgets of the examples once they are compiled. costs.test.ts has the interpreter's.
import { describe, expect, test } from "vitest";
import { compiledSubject, costOf, PORTS } from "./subjects.ts";

describe.skipIf(process.env["TWINTYPE_SOURCE"])("on the built declarations", () => {
  test.each([
    ["Express routes", 2100, 990],
    ["CSS selectors", 10_400, 1760],
    ["PostgREST select", 24_000, 3100],
    ["ICU messages", 12_900, 2430],
    ["SQL", 35_500, 8800],
    ["Definitions", 9400, 2900],
    ["Usage strings", 28_600, 8800],
  ])("the compiled port of %s costs at most %i, and then %i a literal", async (name, first, further) => {
    const subject = await compiledSubject(PORTS[name]!);
    expect(subject.files["grammar.compiled.d.ts"]!.length).toBeLessThanOrEqual(200_000);
    const cost = await costOf(subject);
    expect(cost.first).toBeLessThanOrEqual(first);
    expect(cost.further).toBeLessThanOrEqual(further);
  });
});
