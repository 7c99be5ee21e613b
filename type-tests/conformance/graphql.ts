// Reads real GraphQL files at run time and in the type checker, beside graphql-js, and types queries on SWAPI's schema.
//
//   node type-tests/conformance/graphql.ts DATA_FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { buildSchema, parse } from "graphql";
import { parseGraphQL } from "twintype/parsec/graphql";
import { misjudged } from "../graphql/execution.ts";
import { judgeLiterals } from "../graphql/literals.ts";
import { randomQueries } from "../graphql/queries.ts";

const QUERIES = 12;
const names = ["swapi-schema", "kitchen-sink-query", "kitchen-sink-sdl"];
const texts = names.map((name) =>
  readFileSync(join(process.argv[2] ?? "", "graphql", `${name}.graphql`), "utf8"),
);
const swapi = texts[0]!;

const misread = names.filter(
  (_, index) => !isDeepStrictEqual(parseGraphQL(texts[index]!), parse(texts[index]!, { noLocation: true })),
);
const { fallbacks, disagreements } = await judgeLiterals("7", [...texts, `${swapi}type {`]);
const failures = [
  ...misread.map((name) => `${name}: the tree is not that of graphql-js`),
  ...fallbacks.map((title) => `not exact: ${title}`),
  ...disagreements,
  ...(await misjudged("7", swapi, randomQueries(buildSchema(swapi), QUERIES))),
];

for (const failure of failures)
  console.error(failure.length > 900 ? `${failure.slice(0, 300)} … ${failure.slice(-600)}` : failure);
console.log(
  `${Math.max(0, 2 * names.length + 1 + QUERIES - failures.length)} passed, ${failures.length} failed`,
);
process.exitCode = failures.length > 0 ? 1 : 0;
