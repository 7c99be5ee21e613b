// Checks the 73 operations of a real client of GitHub against graphql-js: their verdicts against its `validate`, and their
// types against what its executor gives. The types are those with two rules off, which that client breaks.
//
//   node type-tests/conformance/graphql-operations.ts DATA_FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, FieldsOnCorrectTypeRule, parse, validate } from "graphql";
import { compareWithValidate } from "../graphql/damage.ts";
import { github } from "../graphql/everyday.ts";
import { misjudged } from "../graphql/execution.ts";
import { definitionsIn, withFragments } from "../graphql/operations.ts";

const all = definitionsIn(readFileSync(join(process.argv[2]!, "graphql/github-operations.graphql"), "utf8"));
const queries = all
  .filter(({ isFragment }) => !isFragment)
  .map((operation) =>
    withFragments([operation], all)
      .map(({ text }) => text)
      .reverse()
      .join("\n"),
  );

const schema = buildSchema(github, { assumeValid: true });
const { accepted, refused, falseAlarms, missed, misnamed } = await compareWithValidate(
  "7",
  github,
  schema,
  queries,
);
console.log(`graphql-js accepts ${accepted} operations, and refuses ${refused}`);

// One operation selects a field that the public schema lacks, so the executor has no data for it.
const executable = queries.filter(
  (query) => validate(schema, parse(query), [FieldsOnCorrectTypeRule]).length === 0,
);
const lenient = '{ off: "OverlappingFieldsCanBeMerged" | "PossibleFragmentSpreads" }';
const wrongTypes = await misjudged("7", github, executable, lenient);
const failures = [...falseAlarms, ...missed, ...misnamed, ...wrongTypes];
for (const failure of failures) console.error(`${failure.slice(0, 500)}\n…\n${failure.slice(-1000)}`);
console.log(`${Math.max(0, queries.length - failures.length)} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
