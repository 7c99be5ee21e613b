// The `twintype` command. It writes a file's text as a string literal type, or compiles a module's parsers.
import { existsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { readBytes, stampOf, writeWhole } from "./files.ts";
import type { Job, Product } from "./job.ts";
import { HELP, type Options, readOptions, STANDARD_OUTPUT } from "./options.ts";
import { Refusal } from "./refusal.ts";

export interface Terminal {
  print(text: string): void;
  warn(text: string): void;
  /** Ends `--watch`. */
  signal?: AbortSignal;
}

const POLL_MS = 100;

/** What a file holds, apart from what git or an editor may have added. It is "" if there is none. */
function existingText(path: string): string {
  return existsSync(path) ? new TextDecoder().decode(readBytes(path)).replaceAll("\r\n", "\n") : "";
}

function outdatedIn({ files }: Product): Product["files"] {
  return files.filter(({ path, text }) => existingText(path) !== text);
}

async function write(job: Job, terminal: Terminal): Promise<void> {
  const product = await job.produce();
  const { path: name, text } = product.files[0]!;
  if (name === STANDARD_OUTPUT) return terminal.print(text);
  const outdated = outdatedIn(product);
  // All are looked at first, so that a refusal leaves no half of a pair.
  for (const { path } of outdated) {
    const existing = existingText(path);
    if (existing !== "" && !existing.startsWith(job.banner))
      throw new Refusal(
        `${path} was not written by this command: remove it, or choose another file with --out`,
      );
  }
  for (const { path, text } of outdated) writeWhole(path, text);
  terminal.print(outdated.length > 0 ? `Wrote ${name}: ${product.summary}\n` : `${name} is up to date\n`);
  for (const remark of product.remarks) terminal.print(`  ${remark}\n`);
}

async function check(job: Job, terminal: Terminal): Promise<void> {
  const product = await job.produce();
  const path = outdatedIn(product)[0]?.path;
  if (path === undefined) return terminal.print(`${product.files[0]!.path} is up to date\n`);
  throw new Refusal(
    `${path} is ${existingText(path) ? "out of date" : "missing"}: run the command without --check`,
  );
}

/** Whether the action succeeded. If it was refused, the reason is shown. */
async function attempt(action: typeof write, job: Job, terminal: Terminal): Promise<boolean> {
  try {
    await action(job, terminal);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.warn(`twintype: ${error.message}\n`);
    return false;
  }
}

/** It polls, since that also follows a file that an editor replaces, a link, and a folder that comes and goes. */
async function watch(jobs: Job[], terminal: Terminal): Promise<void> {
  const seen = new Map(jobs.map((job) => [job, new Map<string, string>()]));
  terminal.print("Watching for changes. Press Ctrl+C to stop.\n");
  while (!terminal.signal?.aborted) {
    for (const [job, stamps] of seen) {
      // A file that a run has only just found counts as changed, since it may have changed during that run.
      const changed = job.inputs().filter((input) => stamps.get(input) !== stampOf(input));
      for (const input of changed) stamps.set(input, stampOf(input));
      if (changed.length > 0) await attempt(write, job, terminal);
    }
    await setTimeout(POLL_MS);
  }
}

/** Gives the exit status. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  let options: Options;
  try {
    options = readOptions(args);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.warn(`twintype: ${error.message}. See twintype --help.\n`);
    return 2;
  }
  const { mode, jobs } = options;
  if (mode === "help") terminal.print(HELP);
  else if (mode === "watch") await watch(jobs, terminal);
  else {
    const outcomes: boolean[] = [];
    for (const job of jobs) outcomes.push(await attempt(mode === "check" ? check : write, job, terminal));
    if (outcomes.includes(false)) return 1;
  }
  return 0;
}
