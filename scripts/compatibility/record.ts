import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { createProject, type ProjectOptions, repositoryRoot } from "../../type-tests/harness/project.ts";
import { type Example, findExamples, readExamples } from "../examples/find.ts";
import { EXAMPLE_PROJECT, throughUmbrella, verify } from "../examples/verify.ts";
import { listExports } from "./exports.ts";
import { inferClaims } from "./infer-claims.ts";
import { EXAMPLES_FILE, type Snapshot } from "./snapshot.ts";

function git(...args: string[]): Buffer {
  return execFileSync("git", args, { cwd: repositoryRoot, maxBuffer: Infinity });
}

/** Settings under which an example imports the source of the tree at `root`. */
function importingFrom(root: string): ProjectOptions {
  const file = join(root, "tsconfig.json");
  const { config } = ts.parseConfigFileTextToJson(file, readFileSync(file, "utf8"));
  const relative: Record<string, string[]> = config.compilerOptions.paths;
  const paths = Object.fromEntries(
    Object.entries(relative).map(([name, places]) => [name, places.map((place) => join(root, place))]),
  );
  return { ...EXAMPLE_PROJECT, compilerOptions: { ...EXAMPLE_PROJECT.compilerOptions, paths } };
}

/** A comment after a statement would stand where its claim goes. */
function withoutRemarks(code: string): string {
  return code.replace(/; +\/\/ .*$/gm, ";");
}

function print(examples: Example[], codes: string[]): string {
  return examples
    .map(({ file, lines }, at) => `# ${file}:${lines[0]}\n\`\`\`ts\n${codes[at]}\n\`\`\`\n`)
    .join("\n");
}

/** Takes back each inferred claim that the release itself fails, such as one that names a private type. */
async function keepTrueClaims(plain: string, claimed: string, settings: ProjectOptions): Promise<string> {
  const plainLines = plain.split("\n");
  const lines = claimed.split("\n");
  for (;;) {
    const faults = await verify("7", readExamples(EXAMPLES_FILE, lines.join("\n")), settings);
    if (faults.length === 0) return lines.join("\n");
    const inferred = faults
      .map((fault) => Number(fault.split(":")[1]) - 1)
      .filter((index) => lines[index] !== plainLines[index]);
    if (inferred.length === 0) throw new Error(`The release fails its own examples:\n${faults.join("\n")}`);
    for (const index of inferred) lines[index] = plainLines[index]!;
  }
}

/** Reads the exports and the documented examples of a commit, which this clone must have. */
export async function record(revision: string): Promise<Snapshot> {
  const commit = git("rev-parse", "--verify", `${revision}^{commit}`).toString().trim();
  const { folder: root, remove } = createProject({}, EXAMPLE_PROJECT);
  try {
    execFileSync("tar", ["-x", "-C", root], { input: git("archive", commit) });
    const exports = listExports(root);
    const settings = importingFrom(root);
    // A block that is continued is part of the next one.
    const examples = findExamples([], root).filter((_, at, all) => !all[at + 1]?.inherited);
    const plain = examples.map(({ code }) => throughUmbrella(withoutRemarks(code)));
    const claimed = inferClaims(plain, exports, settings);
    const text = await keepTrueClaims(print(examples, plain), print(examples, claimed), settings);
    return { commit, exports, examples: text };
  } finally {
    remove();
  }
}
