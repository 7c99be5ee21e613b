// What each entry point must give for a text, by the reference parser.
import { build, type Description } from "../description.ts";
import * as actions from "./actions.ts";
import * as cases from "./cases.ts";
import { createSearch, type Offer, OutOfFuel, type Path } from "./matches.ts";
import { END_OF_INPUT, refusal, type Refusal } from "./messages.ts";
import * as combinators from "./nodes.ts";
import { operators } from "./operators.ts";
import { isComparable } from "./size.ts";
import * as twins from "./twins.ts";

const api = { ...combinators, ...twins, ...cases, ...actions, operators };

export interface Completion {
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

export interface Verdict {
  /** Every complete parse that has no problem, in order. */
  readonly values: unknown[];
  /** How many parsers the whole search tried. */
  readonly tries: number;
  /** The first complete parse, problems or not. */
  readonly first: Path | undefined;
  /** The problems of that parse, as they were recorded. */
  readonly problems: Refusal[];
  /** The error of `parse`, if it has one. */
  readonly error: Refusal | undefined;
  /** The result of `parsePrefix`. */
  readonly prefix: combinators.Match | Refusal;
  /** The words that the whole search offered. */
  readonly offers: Offer[];
  /** The result of `complete`, for a cursor or for the default one, unless that takes too much fuel. */
  completions(at?: number): Completion[] | undefined;
}

export interface Options {
  readonly context?: unknown;
  /** The offset at which to start, as for `parsePrefix`. */
  readonly start?: number;
}

function problemsOf(text: string, path: Path | undefined): Refusal[] {
  return (
    path?.notes.flatMap((note) => ("problem" in note ? [refusal(text, note.at, note.problem)] : [])) ?? []
  );
}

function gapOf(text: string, offset: number): number | undefined {
  if (offset < text.length && !/\w/.test(text[offset]!)) return offset;
  for (let at = offset - 1; at >= 0; at--) if (/(\. |[^ \t\n\r] {2})$/.test(text.slice(0, at + 1))) return at;
  return undefined;
}

function completionsOf(
  text: string,
  offersIn: (text: string) => Offer[] | undefined,
  error: Refusal | undefined,
  hasProblem: boolean,
  at?: number,
): Completion[] | undefined {
  const cursor =
    at ?? (error ? error.offset + /^\w*/.exec(text.slice(error.offset))![0].length : text.length);
  const found = new Map<string, Completion>();
  function add(word: string, start: number, end: number): void {
    const before = text[start - 1] ?? "";
    const isGlued = /[a-z]/i.test(before) && /^[a-z]/i.test(word);
    const isCrowded = /\w/.test(before) || /[^ \t\n\r]/.test(text[start] ?? "");
    const intrudes = at === undefined && hasProblem && isCrowded;
    if (start < end || !(isGlued || intrudes)) found.set(`${start} ${end} ${word}`, { word, start, end });
  }
  for (const { word, start, isCaseless } of offersIn(text) ?? []) {
    const fold = (each: string) => (isCaseless ? each.toLowerCase() : each);
    const fits = (end: number) =>
      start <= end && end - start < word.length && fold(word).startsWith(fold(text.slice(start, end)));
    const end = (at === undefined ? [text.length, cursor] : [cursor]).find(fits);
    if (end !== undefined) add(word, start, end);
  }
  const gap =
    at !== undefined ?
      at < text.length ?
        at
      : undefined
    : error && !hasProblem ? gapOf(text, error.offset)
    : undefined;
  if (gap !== undefined) {
    const filled = offersIn(`${text.slice(0, gap)}x${text.slice(gap)}`);
    if (!filled) return undefined;
    for (const { word, start } of filled) if (word && start === gap) add(word, gap, gap);
  }
  return [...found.values()].sort((a, b) =>
    a.word === b.word ? a.start - b.start || a.end - b.end
    : a.word < b.word ? -1
    : 1,
  );
}

const parsers = new WeakMap<Description, combinators.Node>();

/**
 * Searches the whole space, or gives `undefined` if that takes more than `fuel` tries or finds a value too large to compare.
 * `createSearch` explains `slack`.
 */
export function reference(
  rules: Description,
  text: string,
  fuel = 5000,
  slack = 0,
  options: Options = {},
): Verdict | undefined {
  if (!parsers.has(rules)) parsers.set(rules, combinators.lazy(build(rules, api)));
  const search = createSearch(text, fuel, slack);
  const scope = { context: options.context };
  const complete: Path[] = [];
  let prefix: Path | undefined;
  try {
    for (const path of search.matches(parsers.get(rules)!, { end: options.start ?? 0, notes: [] }, scope)) {
      prefix ??= path;
      if (path.end === text.length) complete.push(path);
      else search.fail(path.end, END_OF_INPUT, scope);
    }
  } catch (thrown) {
    if (thrown instanceof OutOfFuel) return undefined;
    throw thrown;
  }
  if (![prefix, ...complete].every((path) => isComparable(path?.value))) return undefined;
  const offersIn = (other: string) =>
    other === text ? search.offers : reference(rules, other, fuel, slack, options)?.offers;
  const [first] = complete;
  const problems = problemsOf(text, first);
  const error = first ? problems[0] : search.error();
  return {
    values: complete.filter((path) => problemsOf(text, path).length === 0).map((path) => path.value),
    tries: search.tries(),
    first,
    problems,
    error,
    prefix:
      prefix ? (problemsOf(text, prefix)[0] ?? { value: prefix.value, end: prefix.end }) : search.error(),
    offers: search.offers,
    completions: (at) => completionsOf(text, offersIn, error, problems.length > 0, at),
  };
}
