// Checks seeded random queries on GitHub's 1.5 MB schema against graphql-js: their types against what its executor
// gives, and the verdicts on damaged ones against its `validate`. It also damages queries on the tests' small schema.
//
//   node type-tests/conformance/graphql-github.ts [SEED]
import { buildSchema } from "graphql";
import { compareWithValidate, damagedQueries, INCREMENTAL } from "../graphql/damage.ts";
import { github } from "../graphql/everyday.ts";
import { misjudged } from "../graphql/execution.ts";
import { library } from "../graphql/library.ts";
import { randomQueries } from "../graphql/queries.ts";

const seed = Number(process.argv[2] ?? 1);
const EXECUTED = 40;
const DAMAGED = [
  { name: "GitHub", text: github, count: 200 },
  { name: "the small schema", text: library, count: 600 },
];

const failures = await misjudged(
  "7",
  github,
  randomQueries(buildSchema(github, { assumeValid: true }), EXECUTED, 600, seed),
);
let total = EXECUTED;

for (const { name, text, count } of DAMAGED) {
  const schema = buildSchema(text + INCREMENTAL, { assumeValid: true });
  const queries = damagedQueries(schema, randomQueries(schema, count / 4, 300, seed), count, seed);
  const { accepted, refused, falseAlarms, missed, misnamed } = await compareWithValidate(
    "7",
    text,
    schema,
    queries,
  );
  console.log(
    `${name}: caught ${refused - missed.length} of ${refused} refusals, and refused ${falseAlarms.length} of ${accepted} valid queries`,
  );
  failures.push(...falseAlarms, ...missed, ...misnamed);
  total += count;
}

for (const failure of failures) console.error(failure.slice(0, 1500));
console.log(`${Math.max(0, total - failures.length)} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
