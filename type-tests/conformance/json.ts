// Runs parseJson on real files: JSONTestSuite, as bytes, and countries.json from the npm package world-countries.
//
//   node type-tests/conformance/json.ts DATA_FOLDER
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { decodeText, ParseError } from "twintype/parsec";
import { parseJson } from "twintype/parsec/json";

/** What is wrong with the answer for a file, if anything. `y` must be accepted, `n` refused, and `i` may be either. */
function faultIn(bytes: Uint8Array, wanted: string): string | undefined {
  let value;
  try {
    value = parseJson(bytes);
  } catch (error) {
    if (!(error instanceof ParseError)) return `crashed with ${String(error)}`;
    return wanted === "y" ? `refused with ${error.message}` : undefined;
  }
  if (wanted === "n") return "accepted";
  return isDeepStrictEqual(value, JSON.parse(decodeText(bytes))) ? undefined : "differs from JSON.parse";
}

const suite = join(process.argv[2] ?? "", "json", "JSONTestSuite", "test_parsing");
const names = readdirSync(suite).filter((name) => /^[yni]_.*\.json$/.test(name));
const countries = createRequire(new URL("../../bench/", import.meta.url)).resolve(
  "world-countries/countries.json",
);
const files = [...names.map((name) => [join(suite, name), name[0]!] as const), [countries, "y"] as const];

const failures = files.flatMap(([path, wanted]) => {
  const fault = faultIn(readFileSync(path), wanted);
  return fault ? [`${path}: ${fault}`] : [];
});
for (const failure of failures) console.error(failure);
console.log(`${files.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 || names.length === 0 ? 1 : 0;
