import { expect, test } from "vitest";
import { countInstantiations, measureBundle } from "../../bench/validate/cost.ts";

test("a small object schema bundles to 6.5 KB or less", () => {
  expect(measureBundle("twintype")).toBeLessThanOrEqual(6500);
});

test("a schema of 20 fields takes under 3,000 instantiations", async () => {
  expect(await countInstantiations("twintype", "7")).toBeLessThan(3000);
});
