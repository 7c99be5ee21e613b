import { expect, test } from "vitest";
import { check, compilers } from "../../harness/index.ts";

test.each(compilers)(
  "checking the package costs under 150,000 instantiations on TypeScript %s",
  async (compiler) => {
    const { diagnostics, instantiations } = await check(compiler, `export type * from "twintype/types";`, {
      compilerOptions: { skipLibCheck: false, skipDefaultLibCheck: true },
    });
    expect(diagnostics).toEqual([]);
    // A skipped check would cost next to nothing.
    expect(instantiations).toBeGreaterThan(10_000);
    expect(instantiations).toBeLessThan(150_000);
  },
);
