// Loads one parser in a new process, and prints how long that and its first parse took.
//
//   node bench/runtime/cold.ts NAME
import { loadCompiled } from "./compiled.ts";
import { now } from "./race.ts";

const PACKAGE = JSON.stringify({
  name: "example",
  version: "1.2.3",
  private: true,
  files: ["dist", "README.md"],
  dependencies: Object.fromEntries(
    Array.from({ length: 80 }, (_, index) => [`package-${index}`, `^${index}.0.0`]),
  ),
  config: { port: 8080, ratio: 0.75, proxy: null },
});
const ROUTE = "/repos/:owner/:repo/issues{/:number}";

type Start = [load: () => Promise<(text: string) => unknown>, text: string];

export const STARTS: Record<string, Start> = {
  "2 KB of JSON, Twintype's parseJson": [
    async () => (await import("twintype/parsec/json")).parseJson<string>,
    PACKAGE,
  ],
  "2 KB of JSON, a plain grammar compiled": [() => loadCompiled("plain", "parseJson"), PACKAGE],
  "2 KB of JSON, Chevrotain": [async () => (await import("./chevrotain/json.ts")).json, PACKAGE],
  "a route, Twintype": [async () => (await import("./routes.ts")).parseRoute, ROUTE],
  "a route, compiled": [() => loadCompiled("routes", "parseTokens"), ROUTE],
  "a route, path-to-regexp": [async () => (await import("path-to-regexp")).parse, ROUTE],
};

const start = STARTS[process.argv[2] ?? ""];
if (start) {
  const [load, text] = start;
  const began = now();
  const parse = await load();
  const loaded = now();
  parse(text);
  const parsed = now();
  console.log(JSON.stringify({ loadMs: loaded - began, firstParseMs: parsed - loaded }));
}
