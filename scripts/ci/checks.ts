import { globSync } from "tinyglobby";

export interface Check {
  name: string;
  command: [string, ...string[]];
  /** For a run of vitest, which counts as its number of tests. Any other check counts as one. */
  vitest?: true;
}

function script(name: string, ...args: string[]): Check {
  return { name: [name, ...args].join(" "), command: ["npm", "run", "--silent", name, "--", ...args] };
}

/** The checks, longest first. `data` is the folder of outside test files. */
export function listChecks(data: string): Check[] {
  return [
    { name: "test", command: ["npm", "test", "--silent", "--"], vitest: true },
    { ...script("test:site"), vitest: true },
    { ...script("test:install"), vitest: true },
    script("lint"),
    ...globSync("type-tests/conformance/*.ts").map((file): Check => ({
      name: file,
      command: ["node", file, data],
    })),
    script("typecheck"),
    script("typecheck:site"),
    script("examples"),
    script("api", "--check"),
  ];
}
