// The state of one call of a compiled parser. compiler/javascript prints the code that uses it.
import { demandType } from "../errors/demand.ts";
import type { Locator } from "../errors/position.ts";
import { type Limits, limitsOf, longMatchError, matchRegex, type ParseOptions } from "../engine/index.ts";

/** How many recursive rules deep a run goes on the native stack. */
export const DEEPEST_RULE = 200;

export type CompiledParse = (text: string, options?: ParseOptions) => unknown;

/** Printed code. It makes a set of rules, which share a text and a place in it, and gives the function that starts them. */
export type Rules = () => (run: Run) => unknown;

export interface Run extends Limits {
  readonly text: string;
  readonly context: unknown;
  /** How deep recursive rules may nest on the native stack. */
  room: number;
  locator: Locator | undefined;
  /** For a run alone: its first problem, and the start of the rule that is past `maxDepth`, if it is in one. */
  problem?: Problem | undefined;
  tooDeepAt?: number | undefined;
}

export type Problem = readonly [at: number, words: string];

export function createRun(text: string, options: ParseOptions | undefined): Run {
  demandType("string", "parse: the text", text);
  const { maxDepth, maxSteps } = limitsOf(text, options);
  const room = Math.min(DEEPEST_RULE, maxDepth);
  return { text, context: options?.context, maxDepth, maxSteps, room, locator: undefined };
}

/**
 * Makes the rules on first use, so that loading a compiled module calls no `lazy` function, which may need a module that has
 * not run yet. A parse that starts during another, from one of its functions, gets a set of its own.
 */
export function startOf(rules: Rules): (run: Run) => unknown {
  let idle: ReturnType<Rules> | undefined;
  return (run) => {
    const start = idle ?? rules();
    idle = undefined;
    try {
      return start(run);
    } finally {
      idle = start;
    }
  };
}

/** The function for a token that is left to its regex. That is made on first use, which for some never comes. */
export function matcher(source: string, flags = ""): (text: string, at: number) => number {
  let regex: RegExp | undefined;
  return (text, at) => {
    regex ??= new RegExp(source, `${flags.replace(/[gy]/g, "")}y`);
    try {
      return matchRegex(regex, text, at);
    } catch {
      throw longMatchError(text, at, `/${source}/${flags}`);
    }
  };
}
