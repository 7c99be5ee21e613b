// Which passes each entry point makes over a text.
import type { ParseError } from "../errors/parse-error.ts";
import { recentLocator } from "../errors/position.ts";
import type { Node } from "../grammar/node.ts";
import { Descent } from "./descent/descent.ts";
import { createJob, prefixOf, refusalOf, wholeOf, type Job, type ParseOptions } from "./job.ts";
import { firstErrorOf, type Problems } from "./problems.ts";
import { NO_MATCH } from "./program/pattern.ts";
import { Search } from "./search/search.ts";
import { createWatcher } from "./search/watcher.ts";

type Failed = { ok: false; error: ParseError };
type Outcome = { ok: true; value: unknown; end: number } | Failed;

function failureOf(job: Job, problems: Problems): Failed | undefined {
  const error = firstErrorOf(job, problems);
  return error && { ok: false, error };
}

/** The first match with its value, or else the error. */
function searchForValue(job: Job, start: number, leastEnd: number): Outcome {
  const search = new Search(job, Infinity, true);
  search.start(job.program.root, start, leastEnd);
  const match = search.advance();
  if (!match) return searchForError(job, start, leastEnd, search.furthest)!;
  return failureOf(job, match.problems) ?? { ok: true, value: search.build(match.value), end: match.end };
}

/**
 * The error, or `undefined` if there is a match after all. `guess` is where the furthest failure is likely to be.
 * If it proves to be earlier, the search is made again from there.
 */
function searchForError(job: Job, start: number, leastEnd: number, guess: number): Failed | undefined {
  for (let exactFrom = guess; ;) {
    const search = new Search(job, exactFrom, false);
    search.start(job.program.root, start, leastEnd);
    if (search.advance()) return undefined;
    if (search.isFailureExact()) return { ok: false, error: search.failure.toError(job) };
    exactFrom = search.nextExactFrom();
  }
}

/** The first match at `start` that ends at `leastEnd` or later. */
function firstMatch(job: Job, start: number, leastEnd: number): Outcome {
  try {
    const descent = new Descent(job);
    const end = descent.run(start, leastEnd);
    if (end !== NO_MATCH) return failureOf(job, descent.problems) ?? { ok: true, value: descent.value, end };

    // A text on which descent fails most likely has an error. One on which it gives up is most likely valid.
    if (descent.gaveUp) return searchForValue(job, start, leastEnd);
    descent.survey(job.program.root, start);
    return searchForError(job, start, leastEnd, descent.furthest) ?? searchForValue(job, start, leastEnd);
  } catch (thrown) {
    return { ok: false, error: refusalOf(job, thrown) };
  }
}

/** The first match that consumes the whole text. */
export function runParse(
  node: Node,
  text: string,
  options?: ParseOptions,
): { ok: true; value: unknown } | Failed {
  const outcome = firstMatch(createJob(wholeOf(node), text, options), 0, text.length);
  return outcome.ok ? { ok: true, value: outcome.value } : outcome;
}

/** The first match at `start`, wherever it ends. */
export function runPrefix(
  node: Node,
  text: string,
  options?: ParseOptions & { readonly start?: number | undefined },
): Outcome {
  const start = options?.start ?? 0;
  const job = createJob(prefixOf(node), text, options);
  // The caller is likely to be working through the text, and counting its lines each time would be quadratic.
  if (start > 0) job.locator = recentLocator(text);
  return firstMatch(job, start, start);
}

/**
 * Every match that consumes the whole text, and has no problem. Each may take `maxSteps`; at a limit it throws a
 * `ParseError`.
 */
export function* runAll(
  node: Node,
  text: string,
  options?: ParseOptions,
): Generator<unknown, void, undefined> {
  const job = createJob(wholeOf(node), text, options);
  const search = new Search(job, Infinity, true);
  const watcher = createWatcher();
  search.start(job.program.root, 0, text.length, { watcher });
  for (let match = search.advance(); match; match = search.advance()) {
    watcher.count++;
    if (firstErrorOf(job, match.problems)) continue;
    yield search.build(match.value);
    search.steps = 0;
  }
}
