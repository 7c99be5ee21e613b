import { expect, test } from "vitest";
import { measureBundle } from "../../bench/validate/bundles.ts";
import { countInstantiations, type Workload, workloads } from "../../bench/validate/checker.ts";

test("a small object schema bundles to 8.7 KB or less", () => {
  expect(measureBundle("twintype")).toBeLessThanOrEqual(8700);
});

test.each(Object.keys(workloads) as Workload[])(
  "%s schemas take at most half of zod's instantiations",
  async (workload) => {
    const ours = await countInstantiations("twintype", workload, "7");
    expect(ours).toBeLessThanOrEqual((await countInstantiations("zod", workload, "7")) / 2);
  },
);
