// `npm run compatibility` fails if an export of the release is gone, or if one of the examples that it documented
// no longer compiles or has another type. `-- --record COMMIT` rewrites the snapshot from that commit.
import { parseArgs } from "node:util";
import { repositoryRoot } from "../../type-tests/harness/project.ts";
import { readExamples } from "../examples/find.ts";
import { verify } from "../examples/verify.ts";
import { amend } from "./amend.ts";
import { exceptions } from "./exceptions.ts";
import { findMissing, listExports } from "./exports.ts";
import { record } from "./record.ts";
import { EXAMPLES_FILE, readSnapshot, writeSnapshot } from "./snapshot.ts";

const { values } = parseArgs({ options: { record: { type: "string" } } });
if (values.record !== undefined) writeSnapshot(await record(values.record));

const released = readSnapshot();
const examples = readExamples(EXAMPLES_FILE, amend(released.examples, exceptions));
if (examples.length === 0) throw new Error(`${EXAMPLES_FILE} holds no example`);

const breaks = [
  ...findMissing(released.exports, listExports(repositoryRoot)),
  ...(await verify("7", examples)),
];
for (const line of breaks) console.log(line);
if (breaks.length > 0) {
  console.log("For a corrected wrong result or an added field, add to scripts/compatibility/exceptions.ts.");
}
console.log(
  `The exports and ${examples.length} examples of ${released.commit.slice(0, 7)}, ` +
    `with ${exceptions.length} exceptions: ${breaks.length} breaks`,
);
process.exitCode = breaks.length === 0 ? 0 : 1;
