// Makes a violation small. Each round judges many smaller cases in one run, and keeps the smallest that fails alike.
import * as p from "../../packages/parsec/src/index.ts";
import {
  build,
  call,
  childrenOf,
  data,
  type Description,
  print,
  type Sample,
  startingAt,
  type Term,
  termsIn,
  withChildren,
} from "../../packages/parsec/test/reference/index.ts";
import type { Compiler } from "../harness/index.ts";
import { judge, type Violation } from "./judge.ts";

const MOST_ROUNDS = 14;
const CANDIDATES_PER_ROUND = 40;

const isParser = (term: Term): boolean => {
  try {
    const value = "rule" in term ? p.end : build([term], p);
    return typeof value === "object" && "kind" in value && Symbol.iterator in value;
  } catch {
    return false;
  }
};

/** Terms that could stand in place of this one, with one change. */
function* simpler(term: Term, isInBody = false): Generator<Term> {
  const children = childrenOf(term);
  if (isParser(term)) {
    yield* termsIn(term).slice(1).filter(isParser);
    if (termsIn(term).length > 2 || "rule" in term) yield call("string", data(""));
  } else if (isInBody) {
    // Any expression can stand for another, but not for a function.
    if (!("body" in term))
      yield* termsIn(term)
        .slice(1)
        .filter((each) => !("body" in each));
    if (children.length > 0 && !("body" in term)) yield data(0);
  } else if ("source" in term) yield* children.slice(0, 1);
  else if ("call" in term) yield* children.filter((child) => "call" in child);
  const isVariadic =
    "list" in term || ("call" in term && ["concat", "or", "oneOf", "action"].includes(term.call));
  if (isVariadic) for (const at of children.keys()) yield withChildren(term, children.toSpliced(at, 1));
  else if ("record" in term && isInBody)
    for (const key of Object.keys(term.record))
      yield { record: Object.fromEntries(Object.entries(term.record).filter(([each]) => each !== key)) };
  else if ("call" in term && children.length > 1 && !isParser(children.at(-1)!))
    yield withChildren(term, children.slice(0, -1));
  for (const [at, child] of children.entries())
    for (const smaller of simpler(child, isInBody || "body" in term))
      yield withChildren(term, children.with(at, smaller));
}

/** The text with a stretch cut out, or cut down to a stretch. */
function cuts(text: string): string[] {
  const characters = [...text];
  const found = new Set([text, ""]);
  for (let length = characters.length - 1; length > 0; length = length > 8 ? length >> 1 : length - 1)
    for (let at = 0; at + length <= characters.length; at += Math.ceil(characters.length / 24)) {
      found.add(characters.toSpliced(at, length).join(""));
      found.add(characters.slice(at, at + length).join(""));
    }
  return [...found].sort((one, other) => one.length - other.length);
}

/** How a parse ends. A smaller case is worth judging only if it ends as the original did. */
function outcomeFor({ rules, context }: Sample): (text: string) => string {
  const parser = build(rules, p);
  const options = { context: context && build([context], p), maxSteps: 5000 };
  return (text) => {
    try {
      return p.safeParse(parser, text, options).ok ? "accepted" : "refused";
    } catch {
      return "throws";
    }
  };
}

/** A few cuts of the text that have that outcome, from short to long. */
function textsFor(sample: Sample, text: string, outcome: string, count: number): string[] {
  const outcomeOf = outcomeFor(sample);
  const alike = cuts(text).filter((cut) => outcomeOf(cut) === outcome);
  const places = Array.from({ length: count }, (_, index) =>
    Math.round(((alike.length - 1) * index) / (count - 1)),
  );
  return alike.filter((_, at) => places.includes(at));
}

const sizeOf = (rules: Description, text = ""): number => print(rules).length + 3 * text.length;

function candidatesOf({ sample, text }: Violation, round: number): Sample[] {
  const { rules } = sample;
  const smaller = rules.flatMap((rule, index) => [
    startingAt(index, rules),
    ...[...simpler(rule)].map((term) => startingAt(0, rules.with(index, term))),
  ]);
  const distinct = [...new Map(smaller.map((each) => [print(each), each])).values()];
  const bySize = distinct.sort((one, other) => sizeOf(one) - sizeOf(other));
  // An even spread, from the boldest cut to the most careful. Each round starts it one further on.
  const stride = Math.ceil(bySize.length / CANDIDATES_PER_ROUND);
  const chosen = bySize.filter((_, at) => (at + round) % stride === 0);
  const outcome = outcomeFor(sample)(text ?? "");
  return [rules, ...chosen].flatMap((candidate) => {
    try {
      const next = { ...sample, rules: candidate };
      const texts = textsFor(next, text ?? "", outcome, candidate === rules ? 12 : 3);
      return [{ ...next, texts: text === undefined ? [] : texts }];
    } catch {
      return [];
    }
  });
}

export async function shrink(
  compiler: Compiler | undefined,
  violation: Violation,
  isCompiled = false,
): Promise<Violation> {
  const size = ({ sample, text }: Violation) => sizeOf(sample.rules, text);
  const { kind } = violation;
  let best = violation;
  for (let round = 0, idle = 0; round < MOST_ROUNDS && idle < 2; round++) {
    const candidates = candidatesOf(best, round);
    const { violations } = await judge(kind.startsWith("checker") ? compiler : undefined, candidates, {
      only: kind,
      isCompiled,
    });
    const alike = violations.filter((each) => each.kind === kind);
    const [smallest] = alike.sort((one, other) => size(one) - size(other));
    if (smallest && size(smallest) < size(best)) [best, idle] = [smallest, 0];
    else idle += candidates.length < CANDIDATES_PER_ROUND / 2 ? 2 : 1;
  }
  return best;
}
