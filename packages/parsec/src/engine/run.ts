import type { ParseError } from "../errors/parse-error.ts";
import type { Node } from "../grammar/node.ts";
import { Descent } from "./descent/descent.ts";
import { createJob, prefixOf, refused, wholeOf, type Job, type ParseOptions } from "./job.ts";
import { Search } from "./search/search.ts";
import { createWatcher } from "./search/watcher.ts";

type Failed = { ok: false; error: ParseError };
type Outcome = { ok: true; value: unknown; end: number } | Failed;

/**
 * The first match at `start` that ends at `leastEnd` or later. If descent finds none, the search runs until it has a
 * value or an exact error. A pass that keeps no values shows whether they are needed, and one that records failures
 * from too late a position shows where to record them from, so there are at most three.
 */
function firstMatch(job: Job, start: number, leastEnd: number): Outcome {
  const descent = new Descent(job);
  try {
    const end = descent.run(start);
    if (end >= leastEnd) return { ok: true, value: descent.value, end };
    let exactFrom = Math.max(end, ~end, descent.furthest);
    for (let keepsValues = exactFrom === Infinity; ;) {
      const search = new Search(job, exactFrom, keepsValues);
      search.start(job.program.root, start, leastEnd);
      const match = search.advance();
      if (match && search.keepsValues) return { ok: true, value: search.force(match.value), end: match.end };
      if (!match && search.reach >= exactFrom) return { ok: false, error: search.error() };
      keepsValues = !!match;
      if (!match) exactFrom = search.furthest < exactFrom ? search.furthest : search.reach;
    }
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
  return firstMatch(createJob(prefixOf(node), text, options), start, start);
}

/** Every match that consumes the whole text. Each may take `maxSteps`; at a limit it throws a `ParseError`. */
export function* runAll(
  node: Node,
  text: string,
  options?: ParseOptions,
): Generator<unknown, void, undefined> {
  const job = createJob(wholeOf(node), text, options);
  const search = new Search(job, Infinity, true);
  const watcher = (search.start(job.program.root, 0, text.length).watcher = createWatcher());
  for (let match; (match = search.advance()); search.steps = 0, watcher.count++)
    yield search.force(match.value);
}
