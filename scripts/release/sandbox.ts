// Folders and commands outside the checkout, with Node 20 and none of the workspace's tools.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { repositoryRoot } from "../../type-tests/harness/index.ts";

const TIME_LIMIT_MS = 600_000;

export interface Sandbox {
  /** Makes a folder, with these files in it. */
  folder(name: string, files?: Record<string, string>): string;
  /** Gives the standard output of a command, or rejects with all that it printed. */
  run(cwd: string, command: string, ...args: string[]): Promise<string>;
  /** Makes a git repository of the working tree, with its uncommitted changes. */
  snapshot(): Promise<string>;
  remove(): void;
}

function runner(path: string[]): Sandbox["run"] {
  // `npm run --silent` hands its silence down, which would hide the cause of a failure.
  const env = { ...process.env, PATH: path.join(delimiter), npm_config_loglevel: "warn" };
  return (cwd, command, ...args) =>
    new Promise((resolve, reject) => {
      execFile(command, args, { cwd, env, timeout: TIME_LIMIT_MS }, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      );
    });
}

export async function openSandbox(): Promise<Sandbox> {
  const root = mkdtempSync(join(tmpdir(), "twintype-release-"));
  const path = process.env["PATH"]!.split(delimiter).filter((folder) => !folder.includes("node_modules"));
  const node20 = await runner(path)(root, "npx", "-y", "node@20", "-p", "process.execPath");
  const run = runner([dirname(node20.trim()), ...path]);

  function folder(name: string, files: Record<string, string> = {}): string {
    mkdirSync(join(root, name), { recursive: true });
    for (const [file, text] of Object.entries(files)) writeFileSync(join(root, name, file), text);
    return join(root, name);
  }

  async function snapshot(): Promise<string> {
    const copy = folder("repository");
    const files = await run(
      repositoryRoot,
      "git",
      "ls-files",
      "-z",
      "--cached",
      "--others",
      "--exclude-standard",
    );
    for (const file of files.split("\0")) {
      if (file && existsSync(join(repositoryRoot, file)))
        cpSync(join(repositoryRoot, file), join(copy, file));
    }
    await run(copy, "git", "init", "--initial-branch=main");
    await run(copy, "git", "add", "--all");
    await run(
      copy,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@localhost",
      "commit",
      "-qm",
      "Snapshot",
    );
    return copy;
  }

  return { folder, run, snapshot, remove: () => rmSync(root, { recursive: true, force: true }) };
}

/** The source of a user's program that imports `twintype/…`. */
export const consumer: string = readFileSync(join(import.meta.dirname, "consumer.ts"), "utf8");

/** What that program prints, as JSON. */
export const consumerOutput = {
  nested: [0, 1, [2]],
  json: { a: [1, true] },
  product: 8,
  boxes: [true, false],
  late: "1",
  frame: "> 1 | [1,]\n    |    ^",
};
