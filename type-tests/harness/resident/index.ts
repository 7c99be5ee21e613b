// A resident compiler stays in a thread from one check to the next. A fresh `tsc` 5.9 or 6 spends about a second
// on starting and on parsing libraries, and several more before V8 has optimised it. A resident one pays that once.
// Each check still gets a new type checker, so its errors and its count of instantiations are those of `tsc`.
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { type CompilerRun, HEAP_MEGABYTES, PACKAGES, TIME_LIMIT_MS } from "../compilers.ts";

type Resident = keyof typeof PACKAGES;

/** With the part that Node keeps for itself taken off, this is the stack that `tsc` has. */
const STACK_MEGABYTES = 1.15;

const threads = new Map<Resident, Worker>();
/** A thread answers in order, so checks wait for their turn here. */
let lastCheck: Promise<unknown> = Promise.resolve();

function startThread(compiler: Resident): Worker {
  const thread = new Worker(join(import.meta.dirname, "thread.ts"), {
    workerData: createRequire(import.meta.url).resolve(PACKAGES[compiler]),
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: STACK_MEGABYTES },
  });
  threads.set(compiler, thread);
  return thread;
}

async function ask(compiler: Resident, folder: string): Promise<CompilerRun> {
  const thread = threads.get(compiler) ?? startThread(compiler);
  thread.ref();
  thread.postMessage(folder);
  try {
    const [run] = await once(thread, "message", { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    return run as CompilerRun;
  } catch (cause) {
    threads.delete(compiler);
    await thread.terminate();
    throw new Error(`TypeScript ${compiler} crashed or hung: ${String(cause)}`, { cause });
  } finally {
    // An idle thread must not keep the process alive.
    thread.unref();
  }
}

/** Answers as `tsc -p . --extendedDiagnostics` would in `folder`. After a crash or a hang, a new thread takes over. */
export function runResident(compiler: Resident, folder: string): Promise<CompilerRun> {
  const run = lastCheck.then(() => ask(compiler, folder));
  lastCheck = run.catch(() => {});
  return run;
}
