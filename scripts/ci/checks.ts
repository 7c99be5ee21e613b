import { existsSync, readFileSync } from "node:fs";
import { globSync } from "tinyglobby";

export interface Check {
  name: string;
  command: [string, ...string[]];
  /** For a run of vitest, which counts as its number of tests. Any other check counts as one. */
  vitest?: true;
  /** Why it can't run here, if it can't. */
  skipped?: string;
}

function script(name: string, ...args: string[]): Check {
  return { name: [name, ...args].join(" "), command: ["npm", "run", "--silent", name, "--", ...args] };
}

/** A command that reads outside test files says so in its opening comment, by naming the argument DATA_FOLDER. */
function conformance(file: string, data: string): Check {
  const needsData = readFileSync(file, "utf8").includes("DATA_FOLDER");
  if (!needsData) return { name: file, command: ["node", file] };
  const check: Check = { name: file, command: ["node", file, data] };
  return existsSync(data) ? check : (
      { ...check, skipped: `it reads test files from ${data}, which is absent` }
    );
}

/** The checks, longest first. `data` is the folder of outside test files. */
export function listChecks(data: string): Check[] {
  return [
    { ...script("test"), vitest: true },
    { ...script("test:older"), vitest: true },
    { ...script("test:site"), vitest: true },
    { ...script("test:install"), vitest: true },
    script("lint"),
    ...globSync("type-tests/conformance/*.ts")
      .sort()
      .map((file) => conformance(file, data)),
    script("typecheck:tests"),
    script("typecheck:site"),
    script("examples"),
    script("api", "--check"),
    script("typecheck"),
  ];
}
