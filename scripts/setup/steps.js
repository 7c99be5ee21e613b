// Plain JavaScript with no dependency: this runs on Node 20, before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

export const root = join(dirname(fileURLToPath(import.meta.url)), "../..");
export const pnpm = "pnpm@12.29.0";

/** @type {(name: string) => boolean} */
const isSource = (name) => !name.endsWith(".built.ts");

/**
 * A hash of the names and contents of files, and of all the files in folders.
 * @param {string[]} paths
 * @returns {string}
 */
function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const path of paths) {
    const full = join(root, path);
    const inside = statSync(full).isDirectory() ? readdirSync(full).filter(isSource).sort() : undefined;
    hash
      .update(path)
      .update(inside ? fingerprint(inside.map((name) => `${path}/${name}`)) : readFileSync(full));
  }
  return hash.digest("hex");
}

/**
 * Runs a command, unless its output exists and its inputs are as they were when it last succeeded.
 * @param {{ name: string, notice: string, command: string, inputs: string[], output: string }} step
 * @returns {void}
 */
function runIfStale({ name, notice, command, inputs, output }) {
  const stamp = join(root, "node_modules/.cache/twintype", name);
  const current = fingerprint(inputs);
  if (existsSync(join(root, output)) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;

  // Standard output belongs to the command that the user asked for.
  process.stderr.write(`${notice}\n`);
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, PATH: [join(root, "node_modules/.bin"), process.env["PATH"]].join(delimiter) },
  });
  if (status !== 0) {
    process.stderr.write(`${stdout}${stderr}\nSet-up failed at: ${command}\n`);
    process.exit(status ?? 1);
  }
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, current);
}

/** Installs the workspace's tools, Node 24 among them. */
export function install() {
  runIfStale({
    name: "install",
    notice: "Installing the tools…",
    command: `npx -y ${pnpm} install --frozen-lockfile --config.confirm-modules-purge=false`,
    inputs: ["pnpm-lock.yaml", "pnpm-workspace.yaml"],
    output: "node_modules/.pnpm",
  });
}

/** Builds the umbrella package into `dist`. */
export function build() {
  runIfStale({
    name: "build",
    notice: "Building twintype…",
    command: "tsup",
    inputs: [
      ...["types", "parsec", "validate"].map((name) => `packages/${name}/src`),
      "scripts/build",
      ...readdirSync(root).filter((name) => /^(src|package\.json|tsup\..*|tsconfig\..*)$/.test(name)),
    ],
    output: "dist/types.d.ts",
  });
}
