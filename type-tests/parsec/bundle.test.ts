import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundle } from "../harness/bundle.ts";

const contents = `
  import { concat, lazy, map, or, parse, sepBy, string, surround, token, toNumber } from "twintype/parsec";
  const list = surround(string("("), sepBy(lazy(() => item), string(",")), string(")"));
  const item = or(map(token("\\\\d+"), toNumber), list, concat(string("-"), list));
  export default (text) => parse(item, text);`;

test("a small grammar bundles to 11 KB or less, and the bundle works", async () => {
  const code = bundle(contents, import.meta.dirname);
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(11 * 1024);
  const { default: read } = await import(`data:text/javascript;base64,${code.toString("base64")}`);
  expect(read("(1,(23))")).toEqual([1, [23]]);
});
