import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The compilers that Twintype supports. */
export const compilers = ["5.9", "6", "7"] as const;
export type Compiler = (typeof compilers)[number];

const require = createRequire(import.meta.url);

/** The packages of the compilers that are written in JavaScript. */
export const PACKAGES = { "5.9": "typescript-5", "6": "typescript" } as const;
export const HEAP_MEGABYTES = 8192;

/** A compiler that takes longer than this is taken to hang. */
export const TIME_LIMIT_MS = 240_000;

function folderOf(name: string, from: NodeJS.Require = require): string {
  return dirname(from.resolve(`${name}/package.json`));
}

/** The binary of TypeScript 7. It is run with no Node wrapper, since it would outlive a signal sent to that. */
export function nativeCompiler(): string {
  const wrapper = createRequire(require.resolve("typescript-7/package.json"));
  const folder = folderOf(`@typescript/typescript-${process.platform}-${process.arch}`, wrapper);
  return join(folder, "lib", process.platform === "win32" ? "tsc.exe" : "tsc");
}

function commandOf(compiler: Compiler, heapMegabytes: number): [string, ...string[]] {
  if (compiler === "7") return [nativeCompiler(), "--singleThreaded"];
  const script = join(folderOf(PACKAGES[compiler]), "lib/tsc.js");
  return [process.execPath, `--max-old-space-size=${heapMegabytes}`, script];
}

export interface CompilerRun {
  status: number;
  output: string;
}

/** Runs `tsc` in a folder. Rejects if the compiler is killed, so a hang never reads as "no errors". */
export function runCompiler(
  compiler: Compiler,
  args: string[],
  cwd: string,
  heapMegabytes: number = HEAP_MEGABYTES,
): Promise<CompilerRun> {
  const [command, ...prefix] = commandOf(compiler, heapMegabytes);
  const child = spawn(command, [...prefix, "--pretty", "false", ...args], {
    cwd,
    timeout: TIME_LIMIT_MS,
    killSignal: "SIGKILL",
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk: string) => (output += chunk));
  }
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status, signal) => {
      if (status === null) reject(new Error(`TypeScript ${compiler} was stopped by ${signal}\n${output}`));
      else resolve({ status, output });
    });
  });
}
