// The snapshot of a release is two files in `released`. It lets the check run where the release's commit is absent.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../type-tests/harness/project.ts";
import type { Exports } from "./exports.ts";

export const EXAMPLES_FILE = "scripts/compatibility/released/examples.txt";
const EXPORTS_FILE = "scripts/compatibility/released/exports.txt";

export interface Snapshot {
  commit: string;
  exports: Exports;
  /** Markdown: for each example, a heading that says where it stood, and a `ts` block. */
  examples: string;
}

/** The commit, then lines such as `twintype/parsec values: after atomic …`. */
function printExports({ commit, exports }: Snapshot): string {
  const lines = Object.entries(exports).flatMap(([entryPoint, lists]) =>
    Object.entries(lists).map(([kind, names]) => [entryPoint, `${kind}:`, ...names].join(" ")),
  );
  return `${[commit, ...lines].join("\n")}\n`;
}

export function writeSnapshot(snapshot: Snapshot): void {
  writeFileSync(join(repositoryRoot, EXPORTS_FILE), printExports(snapshot));
  writeFileSync(join(repositoryRoot, EXAMPLES_FILE), snapshot.examples);
}

export function readSnapshot(): Snapshot {
  const read = (file: string): string =>
    readFileSync(join(repositoryRoot, file), "utf8").replaceAll("\r", "");
  const [commit = "", ...lines] = read(EXPORTS_FILE).trimEnd().split("\n");
  const exports: Exports = {};
  for (const line of lines) {
    const [entryPoint = "", kind, ...names] = line.split(" ");
    exports[entryPoint] ??= { values: [], types: [] };
    exports[entryPoint][kind === "values:" ? "values" : "types"] = names;
  }
  return { commit, exports, examples: read(EXAMPLES_FILE) };
}
