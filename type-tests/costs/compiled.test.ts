// The budgets of the examples once they are compiled. costs.test.ts has the interpreter's.
import { describe, expect, test } from "vitest";
import { compiledSubject, costOf, PORTS } from "./subjects.ts";

describe.skipIf(process.env["TWINTYPE_SOURCE"])("on the built declarations", () => {
  test.each([
    ["Express routes", 2000, 910],
    ["CSS selectors", 10_400, 1730],
    ["PostgREST select", 22_500, 3020],
    ["ICU messages", 8800, 2180],
    ["SQL", 33_200, 8090],
    ["Definitions", 9200, 2720],
    ["Usage strings", 26_700, 7930],
  ])("the compiled port of %s costs at most %i, and then %i a literal", async (name, first, further) => {
    const subject = await compiledSubject(PORTS[name]!);
    expect(subject.files["grammar.compiled.d.ts"]!.length).toBeLessThanOrEqual(200_000);
    const cost = await costOf(subject);
    expect(cost.first).toBeLessThanOrEqual(first);
    expect(cost.further).toBeLessThanOrEqual(further);
  });
});
