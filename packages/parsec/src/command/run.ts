// The `twintype` command: it writes a declaration that gives a file's text as a string literal type.
import { existsSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
import { readContents } from "./contents.ts";
import { BANNER, declare } from "./declaration.ts";
import { readBytes, stampOf, writeWhole } from "./files.ts";
import { HELP, type Job, type Options, readOptions, STANDARD_OUTPUT } from "./options.ts";
import { Refusal } from "./refusal.ts";

export interface Terminal {
  print(text: string): void;
  warn(text: string): void;
  /** Ends `--watch`. */
  signal?: AbortSignal;
}

const POLL_MS = 100;

function declarationFor({ input, output, typeName, isRaw }: Job): string {
  const text = readContents(input, readBytes(input), isRaw);
  // The path is the same from whichever folder the command runs, and on every system.
  return declare(typeName, text, relative(dirname(output), input).replaceAll(sep, "/"));
}

/** What a declaration file holds, apart from what git or an editor may have added. It is "" if there is none. */
function existingText(path: string): string {
  return existsSync(path) ? new TextDecoder().decode(readBytes(path)).replaceAll("\r\n", "\n") : "";
}

function write(job: Job, terminal: Terminal): void {
  const declaration = declarationFor(job);
  if (job.output === STANDARD_OUTPUT) return terminal.print(declaration);
  const existing = existingText(job.output);
  if (existing === declaration) return terminal.print(`${job.output} is up to date\n`);
  if (existing !== "" && !existing.startsWith(BANNER))
    throw new Refusal(
      `${job.output} was not written by this command: remove it, or choose another file with --out`,
    );
  writeWhole(job.output, declaration);
  terminal.print(`Wrote ${job.output}: type ${job.typeName}\n`);
}

function check(job: Job, terminal: Terminal): void {
  const declaration = declarationFor(job);
  const existing = existingText(job.output);
  if (existing === declaration) return terminal.print(`${job.output} is up to date\n`);
  throw new Refusal(
    `${job.output} is ${existing ? "out of date" : "missing"}: run the command without --check`,
  );
}

/** Whether the action succeeded. If it was refused, the reason is shown. */
function attempt(action: typeof write, job: Job, terminal: Terminal): boolean {
  try {
    action(job, terminal);
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.warn(`twintype: ${error.message}\n`);
    return false;
  }
}

/** It polls, since that also follows a file that an editor replaces, a link, and a folder that comes and goes. */
async function watch(jobs: Job[], terminal: Terminal): Promise<void> {
  const stamps = new Map<Job, string>();
  terminal.print("Watching for changes. Press Ctrl+C to stop.\n");
  while (!terminal.signal?.aborted) {
    for (const job of jobs) {
      const stamp = stampOf(job.input);
      if (stamp !== stamps.get(job)) attempt(write, job, terminal);
      stamps.set(job, stamp);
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
    const outcomes = jobs.map((job) => attempt(mode === "check" ? check : write, job, terminal));
    if (outcomes.includes(false)) return 1;
  }
  return 0;
}
