// `npm run api` writes the report of the public API. With `--check` it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../type-tests/harness/project.ts";
import { readExports } from "./exports.ts";
import { writeReport } from "./report.ts";

const file = join(repositoryRoot, "api-report.md");
const report = writeReport(readExports());

function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const known = new Set(other.split("\n"));
  return text.split("\n").flatMap((line) => (known.has(line) ? [] : [`${mark} ${line}`]));
}

if (process.argv.includes("--check")) {
  const recorded = readFileSync(file, "utf8");
  if (recorded !== report) {
    console.log([...linesOnlyIn(recorded, report, "-"), ...linesOnlyIn(report, recorded, "+")].join("\n"));
    console.log("The public API has changed. If that is meant, run `npm run api` and add a changeset.");
    process.exitCode = 1;
  }
} else {
  writeFileSync(file, report);
}
