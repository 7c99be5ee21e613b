// Types cannot forbid `?:`, `&&` or `??`, and the compiler mistypes them on stand-ins. So when an action is made, its
// function is run on proxies, which gives a trace. A function that makes no choice of its own does just what its trace
// does, whatever it is given. The probe gives both the same other values, and refuses the action if they differ.
import { type AnyFunction, probing } from "../operations/recorder.ts";
import { Run, type Variation } from "./run.ts";
import { replayOf } from "./trace.ts";
import { variationsOf } from "./variations.ts";

const READS_COPY =
  "reads a member of the copy that a spread or a rest made, which the checker cannot follow. Use at on the copy, " +
  "or read the parsed value itself";

const CHANGES =
  "changes an object in place, which its type would not show. Make a new one, with a spread, a rest or merge";

/** Whether two logs differ. What differs from a third, made as `expected` was, is no choice: the time, or a count. */
function differ(found: unknown[], expected: unknown[], again: () => unknown[]): boolean {
  if (found.length !== expected.length) return true;
  if (found.every((entry, at) => Object.is(entry, expected[at]))) return false;
  const repeated = again();
  return found.some((entry, at) => !Object.is(entry, expected[at]) && Object.is(expected[at], repeated[at]));
}

/** Whether the function parts from its trace in a varied run. */
function parts(fn: AnyFunction, arity: number, first: Run, variation: Variation): boolean {
  const logOf = (run: AnyFunction): unknown[] => new Run(run, arity, first, variation).log;
  const varied = new Run(fn, arity, first, variation);
  // A rest, unlike a spread, throws on an absent value.
  if (variation.mayThrow && varied.trace === undefined) return false;
  return differ(varied.log, logOf(replayOf(first.trace!)), () =>
    logOf(replayOf(new Run(fn, arity).trace ?? first.trace!)),
  );
}

/**
 * A copy is a real object, so nothing tells of a read from it. Here it gets a member for each word of the function's
 * source, once with a value and once without. A function that only passes the copy on does the same both times.
 */
function readsCopy(fn: AnyFunction, arity: number, first: Run): boolean {
  const words = String(fn).match(/[\p{ID_Continue}$]+/gu) ?? [];
  function logWith(valueOf: (word: string) => unknown): unknown[] {
    return new Run(fn, arity, first, { copied: new Map(words.map((word) => [word, valueOf(word)])) }).log;
  }
  const withValues = (): unknown[] => logWith((word) => `copied ${word}`);
  return differ(
    logWith(() => undefined),
    withValues(),
    withValues,
  );
}

/** TypeScript lets these change an object to what its type does not allow, and no run can tell. */
function changesInPlace(code: string, first: Run): boolean {
  // An older target compiles a spread to an `Object.assign` into a literal, or into another such call.
  const assigns = /\b(Object\.(assign|definePropert\w+)|Reflect\.(set|\w+Property))\(\s*(?![\s{]|Object\.)/;
  return assigns.test(code) || (first.hasSpread && /\bdelete [\w$]+[.[]/.test(code));
}

/** The source of a function, without its comments and quoted texts. */
const codeOf = (fn: AnyFunction): string =>
  String(fn).replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\//g, "");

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
  if (first.hasSpread && readsCopy(fn, arity, first)) refuse(READS_COPY);
  if (first.trace === undefined)
    refuse("threw when it was tried on stand-ins. Use only helpers on them", first.thrown);

  const code = codeOf(fn);
  if (changesInPlace(code, first)) refuse(CHANGES);
  const outline = {
    hasCondition: /&&|\|\||\?|\bif\b/.test(code),
    arity,
    named: Math.min(fn.length || arity, arity),
  };
  for (const [variation, fault] of variationsOf(first.roles, outline))
    if (parts(fn, arity, first, variation)) refuse(fault);
  return first;
}
