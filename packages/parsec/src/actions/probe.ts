// Types cannot forbid `?:`, `&&` or `??`, and the compiler mistypes them on stand-ins. So when an action is made, its
// function is run on proxies, which gives a trace. A function that makes no choice of its own does just what its trace
// does, whatever it is given. The probe gives both the same other values, and refuses the action if they differ.
import { type AnyFunction, probing } from "../operations/recorder.ts";
import { standInAt } from "./proxies.ts";
import { type Role, Run, type Variation } from "./run.ts";
import { replayOf } from "./trace.ts";

const CHOOSES =
  "chooses by a parsed value in plain JavaScript (?:, &&, ||, ??, ?., if, a default value, typeof, an array's own " +
  "flat), which the checker cannot follow. Use when, match, both, either, negate, kindOf or flat";

const LEAKS =
  "lets a callback change a variable outside it, which the checker cannot follow. Use a list's map, filter, some " +
  "or reduce";

/** A value of each type that `typeof` can tell apart, and a different one for each stand-in. */
const OF_EACH_TYPE: readonly ((index: number) => unknown)[] = [
  (index) => `text ${index}`,
  (index) => index + 0.5,
  (index) => BigInt(index + 1),
  (index) => Symbol.for(`twintype.probe ${index}`),
  // `a || b` as a condition changes only if both do.
  () => undefined,
];

/** Each way to vary a run, with what it means if the function then parts from its trace. */
function* variationsOf(roles: readonly Role[]): Generator<[Variation, fault: string]> {
  for (const [chosen, role] of roles.entries()) {
    // Falsy values are too few to tell stand-ins apart, so these change one at a time. Only a text is both falsy and
    // looked into.
    const values =
      role === "leaf" ? [undefined, null, false]
      : role === "receiver" ? [""]
      : [];
    for (const value of values)
      yield [{ swap: (index, standIn) => (index === chosen ? value : standIn) }, CHOOSES];
    if (role === "callback") yield [{ skips: (index) => index === chosen }, LEAKS];
  }
  for (const valueFor of OF_EACH_TYPE)
    yield [{ swap: (index, standIn) => (roles[index] === "leaf" ? valueFor(index) : standIn) }, CHOOSES];
  yield [
    { swap: (index, standIn) => (roles[index] === "method" ? standIn : standInAt(index, "array")) },
    CHOOSES,
  ];
  if (roles.includes("callback")) yield [{ skips: () => true }, LEAKS];
}

/** Whether the function parts from its trace in a varied run. */
function parts(fn: AnyFunction, arity: number, first: Run, variation: Variation): boolean {
  const logOf = (run: AnyFunction): unknown[] => new Run(run, arity, first, variation).log;
  const [found, expected] = [logOf(fn), logOf(replayOf(first.trace!))];
  if (found.length !== expected.length) return true;
  if (found.every((entry, at) => Object.is(entry, expected[at]))) return false;

  // What differs between two plain runs, such as the time or a count, is no choice by a parsed value.
  const again = logOf(replayOf(new Run(fn, arity).trace ?? first.trace!));
  return found.some((entry, at) => !Object.is(entry, expected[at]) && Object.is(expected[at], again[at]));
}

/** Throws a `TypeError` unless the checker can follow `fn`, which will be given `arity` values. */
export function probe(fn: AnyFunction, arity: number): { isForComplaints: boolean } {
  // The checker could not tell the outer function's parameters from the inner one's.
  (probing.recorder as Run | undefined)?.refuse("makes another action. Make that outside, and call it");

  function refuse(what: string, cause?: unknown): never {
    const start = String(fn)
      .replace(/\s+/g, " ")
      .replace(/(?<=^.{80}).+/, "…");
    throw new TypeError(`action: the function ${what}; or give map a plain function.\n  ${start}`, { cause });
  }

  const first = new Run(fn, arity);
  if (first.refusal !== undefined) refuse(first.refusal);
  if (first.trace === undefined)
    refuse("threw when it was tried on stand-ins. Use only helpers on them", first.thrown);

  for (const [variation, fault] of variationsOf(first.roles))
    if (parts(fn, arity, first, variation)) refuse(fault);
  return first;
}
