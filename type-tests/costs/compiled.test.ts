// The budgets of the examples once they are compiled. costs.test.ts has the interpreter's.
import { describe, expect, test } from "vitest";
import { compiledSubject, costOf, PORTS } from "./subjects.ts";

describe.skipIf(process.env["TWINTYPE_SOURCE"])("on the built declarations", () => {
  test.each([
    ["Express routes", 2000, 910],
    ["CSS selectors", 10_500, 1750],
    ["PostgREST select", 18_900, 3020],
    ["ICU messages", 7600, 2080],
    ["SQL", 22_400, 6180],
    ["Definitions", 8300, 2580],
    ["Usage strings", 14_900, 3950],
  ])("the compiled port of %s costs at most %i, and then %i a literal", async (name, first, further) => {
    const subject = await compiledSubject(PORTS[name]!);
    expect(subject.files["grammar.compiled.d.ts"]!.length).toBeLessThanOrEqual(200_000);
    const cost = await costOf(subject);
    expect(cost.first).toBeLessThanOrEqual(first);
    expect(cost.further).toBeLessThanOrEqual(further);
  });
});
