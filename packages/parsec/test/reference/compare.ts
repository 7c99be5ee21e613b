// The engine against the reference parser, through every entry point.
import { inspect, isDeepStrictEqual } from "node:util";
import * as p from "../../src/index.ts";
import { build, type Description, isDoubtful } from "./description.ts";
import type { Refusal } from "./parser/messages.ts";
import { reference, type Verdict } from "./parser/verdict.ts";

export interface Comparison {
  /** The reference's verdict, if it has one. */
  readonly verdict: Verdict | undefined;
  /** The first entry point that differs from the reference or throws, and how. */
  readonly fault?: { readonly entry: string; readonly details: string };
}

/** The message of a `ParseError`, as far as the checker writes it. */
export function messageOf({ message, found, problem }: p.ParseError): string {
  return problem === undefined ? message.slice(0, message.lastIndexOf(`, found ${found}`)) : message;
}

/** The product's parser, or the words with which it refused a doubtful action. They must name a cure. */
export function buildOrRefuse(rules: Description): { parser: any } | { refusal: string } {
  try {
    return { parser: build(rules, p) };
  } catch (thrown) {
    const namesCure =
      thrown instanceof TypeError && /^action: .*\. [A-Z].*give map a plain/.test(thrown.message);
    if (namesCure && isDoubtful(rules)) return { refusal: thrown.message };
    throw thrown;
  }
}

const plain = (error: p.ParseError): Refusal => ({
  offset: error.offset,
  expected: error.expected,
  message: messageOf(error),
});
const outcome = ({ ok, error, ...match }: any) => (ok ? match : plain(error));
const show = (value: unknown) => inspect(value, { depth: 12, breakLength: Infinity, compact: true });

/** With a limit of 3 on depth, descent hands every part more than three calls down to the search, or gives up. */
function withShallowDescent(parser: any, text: string, options: p.ParseOptions) {
  const result = p.safeParse(parser, text, { ...options, maxDepth: 3 });
  return !result.ok && result.error.hint?.includes("maxDepth") ? p.safeParse(parser, text, options) : result;
}

/** A limit on steps may stop a parse, but never change its result. */
function withFewSteps(parser: any, text: string, options: p.ParseOptions) {
  const result = p.safeParse(parser, text, { ...options, maxSteps: 5 + text.length });
  return !result.ok && result.error.hint?.includes("maxSteps") ? p.safeParse(parser, text, options) : result;
}

function parseOrCatch(parser: any, text: string, options: p.ParseOptions) {
  try {
    return { value: p.parse(parser, text, options) };
  } catch (error) {
    if (error instanceof p.ParseError) return plain(error);
    throw error;
  }
}

/** `parser` is `rules` built with the product. Without a verdict, the entry points must still not throw. */
export function compareEngine(
  rules: Description,
  parser: any,
  text: string,
  context?: unknown,
  fuel = 5000,
): Comparison {
  const start = Math.min(1 + (text.length % 3), text.length);
  const cursor = ((7 * text.length + 3) % 11) % (text.length + 1);
  const verdict = reference(rules, text, fuel, 0, { context });
  const later = reference(rules, text, fuel, 0, { context, start });
  // A text that is too much for the reference may take the engine seconds, and there is nothing to compare.
  const optionsFor = (wanted: Verdict | undefined) => (wanted ? { context } : { context, maxSteps: fuel });
  const options = optionsFor(verdict);
  const first = verdict && (verdict.error ?? { value: verdict.first!.value });

  /** A refused text has no one right recovery, but the error of `parse` must be among its errors. */
  function recovering() {
    const { value, errors } = p.parseRecovering(parser, text, options);
    if (verdict?.first) return { value, errors: errors.map(plain) };
    return errors.filter((error) => error.problem === undefined).map(plain)[0];
  }
  const distinct = new Map(
    verdict?.problems.map((problem) => [`${problem.offset} ${problem.message}`, problem]),
  );
  const problems = [...distinct.values()].sort((one, other) => one.offset - other.offset);

  const entries: Record<string, [actual: () => unknown, wanted: unknown]> = {
    safeParse: [() => outcome(p.safeParse(parser, text, options)), first],
    parse: [() => parseOrCatch(parser, text, options), first],
    maxDepth: [() => outcome(withShallowDescent(parser, text, options)), first],
    maxSteps: [() => outcome(withFewSteps(parser, text, options)), first],
    parseAll: [() => verdict && [...p.parseAll(parser, text, options)], verdict?.values],
    parsePrefix: [() => outcome(p.parsePrefix(parser, text, options)), verdict?.prefix],
    start: [() => outcome(p.parsePrefix(parser, text, { ...optionsFor(later), start })), later?.prefix],
    complete: [() => p.complete(parser, text, options), verdict?.completions()],
    at: [() => p.complete(parser, text, { ...options, at: cursor }), verdict?.completions(cursor)],
    parseRecovering: [
      recovering,
      verdict?.first ? { value: verdict.first.value, errors: problems } : verdict?.error,
    ],
  };
  for (const [entry, [run, wanted]] of Object.entries(entries)) {
    try {
      const actual = run();
      if (wanted === undefined || isDeepStrictEqual(actual, wanted)) continue;
      return { verdict, fault: { entry, details: `engine:    ${show(actual)}\nreference: ${show(wanted)}` } };
    } catch (thrown) {
      return { verdict, fault: { entry: `${entry} throws`, details: String(thrown) } };
    }
  }
  return { verdict };
}
