import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const contents = `
  import { concat, lazy, map, or, parse, sepBy, string, surround, token, toNumber } from "twintype/parsec";
  const list = surround(string("("), sepBy(lazy(() => item), string(",")), string(")"));
  const item = or(map(token("\\\\d+"), toNumber), list, concat(string("-"), list));
  export default (text) => parse(item, text);`;

test("a small grammar bundles to 8 KB or less, and the bundle works", async () => {
  const stdin = { contents, resolveDir: import.meta.dirname };
  // With no `paths`, the built package is bundled, as it is for users.
  const { outputFiles } = buildSync({
    stdin,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const bundle = Buffer.from(outputFiles[0]!.contents);
  expect(gzipSync(bundle, { level: 9 }).length).toBeLessThanOrEqual(8192);
  const { default: read } = await import(`data:text/javascript;base64,${bundle.toString("base64")}`);
  expect(read("(1,(23))")).toEqual([1, [23]]);
});
