import type { ParseError } from "../errors/parse-error.ts";
import type { Node } from "../grammar/node.ts";
import { Descent } from "./descent.ts";
import { createJob, refused, type Job, type ParseOptions } from "./job.ts";
import { Search } from "./search/search.ts";

type Failed = { ok: false; error: ParseError };
type Outcome = { ok: true; value: unknown; end: number } | Failed;

/**
 * Searches until there is a match or an exact error. A search that records failures from too late a position shows
 * where to record them from, and one that keeps no values shows whether they are needed, so few passes are made.
 */
function searchFirst(job: Job, start: number, leastEnd: number, exactFrom: number): Outcome {
  for (let keepsValues = exactFrom === Infinity; ;) {
    const search = new Search(job, exactFrom, keepsValues);
    const match = search.start(job.program.root, start, leastEnd).advance();
    if (match && keepsValues) return { ok: true, value: search.force(match.value), end: match.end };
    if (!match && search.reach >= exactFrom) return { ok: false, error: search.error() };
    keepsValues = !!match;
    if (match) exactFrom = Infinity;
    else exactFrom = search.furthest < exactFrom ? search.furthest : search.reach;
  }
}

/** The first match at `start` that ends at `leastEnd` or later. */
function firstMatch(job: Job, start: number, leastEnd: number): Outcome {
  const descent = new Descent(job);
  const end = descent.run(start);
  if (end >= leastEnd) return { ok: true, value: descent.value, end };
  try {
    return searchFirst(job, start, leastEnd, Math.max(end, ~end, descent.furthest));
  } catch (thrown) {
    return { ok: false, error: refused(thrown) };
  }
}

/** The first match that consumes the whole text. */
export function runParse(
  node: Node,
  text: string,
  options?: ParseOptions,
): { ok: true; value: unknown } | Failed {
  const outcome = firstMatch(createJob(node, true, text, options), 0, text.length);
  return outcome.ok ? { ok: true, value: outcome.value } : outcome;
}

/** The first match at `start`, wherever it ends. */
export function runPrefix(
  node: Node,
  text: string,
  options?: ParseOptions & { readonly start?: number | undefined },
): Outcome {
  const start = options?.start ?? 0;
  if (!(Number.isInteger(start) && start >= 0 && start <= text.length))
    throw new TypeError(`start must be a whole number from 0 to ${text.length}, not ${start}`);
  return firstMatch(createJob(node, false, text, options), start, start);
}

/** Every match that consumes the whole text. Each may take `maxSteps`; at a limit it throws a `ParseError`. */
export function* runAll(
  node: Node,
  text: string,
  options?: ParseOptions,
): Generator<unknown, void, undefined> {
  const job = createJob(node, true, text, options);
  const search = new Search(job, Infinity, true).start(job.program.root, 0, text.length);
  for (let match; ; search.steps = 0) {
    try {
      match = search.advance();
    } catch (thrown) {
      throw refused(thrown);
    }
    if (!match) return;
    yield search.force(match.value);
  }
}
