import { expect, test } from "vitest";
import { check } from "../../harness/index.ts";

const IMPORTS = `
  import { expectTypeOf } from "expect-type";
  import type { GlobalOr, PromisifyAll } from "twintype/types";`;

test("on Node, Buffer is found and the methods of fs are promisified", async () => {
  const source = `${IMPORTS}
    expectTypeOf<GlobalOr<"Buffer", 0>>().toEqualTypeOf<Buffer>();
    expectTypeOf<GlobalOr<"HTMLElement", 0>>().toEqualTypeOf<0>();
    declare const fs: PromisifyAll<typeof import("node:fs")>;
    expectTypeOf(fs.readFileAsync("a", "utf8")).toEqualTypeOf<Promise<string>>();
    expectTypeOf(fs.readdirAsync("a")).toEqualTypeOf<Promise<string[]>>();
    expectTypeOf(fs.writeFileAsync("a", "text")).toEqualTypeOf<Promise<void>>();`;
  const { diagnostics } = await check("7", source, { compilerOptions: { types: ["node"] } });
  expect(diagnostics).toEqual([]);
});

test("in a browser, Buffer falls back and HTMLElement is found", async () => {
  const source = `${IMPORTS}
    expectTypeOf<GlobalOr<"Buffer", 0>>().toEqualTypeOf<0>();
    expectTypeOf<GlobalOr<"HTMLElement", 0>["tagName"]>().toEqualTypeOf<string>();`;
  const { diagnostics } = await check("7", source, { compilerOptions: { lib: ["es2023", "dom"] } });
  expect(diagnostics).toEqual([]);
});
