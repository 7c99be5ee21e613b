// The state of one call of a compiled parser. compiler/javascript prints the code that uses it.
import { demandType } from "../errors/demand.ts";
import type { Locator } from "../errors/position.ts";
import { type Limits, limitsOf, type ParseOptions, valueOfContext } from "../engine/index.ts";

/** How many recursive rules deep a run goes on the native stack. */
const DEEPEST_RULE = 200;
/** A run has no memo table. So it spends fuel on each character that it will read again, and gives up when none is left. */
const FUEL_PER_CHARACTER = 16;
const SPARE_FUEL = 1000;

/** Gives the end of its match, and leaves its value in `run.value`, or else gives `~at` for where it failed. */
export type CompiledRule = (
  run: Run,
  text: string,
  at: number,
  context: unknown,
  from: number,
  depth: number,
) => number;

export type CompiledParse = (text: string, options?: ParseOptions) => unknown;

export interface Run extends Limits {
  readonly text: string;
  readonly context: unknown;
  /** How deep recursive rules may nest on the native stack. */
  readonly room: number;
  value: unknown;
  locator: Locator | undefined;
  /** For a run before the engine: how many choices it has left untried, and its fuel. */
  untried: number;
  fuel: number;
  /** For a run alone: the number of what it expects next, and of what else it has expected at the place `earlierAt`. */
  expected: number;
  earlier: number[] | undefined;
  earlierAt: number;
  problem: { at: number; words: string } | undefined;
}

export function createRun(text: string, options: ParseOptions | undefined): Run {
  demandType("string", "parse: the text", text);
  const { maxDepth, maxSteps } = limitsOf(text, options);
  return {
    text,
    context: valueOfContext(options?.context),
    maxDepth,
    maxSteps,
    room: Math.min(DEEPEST_RULE, maxDepth),
    value: undefined,
    locator: undefined,
    untried: 0,
    fuel: Math.min(maxSteps, SPARE_FUEL + FUEL_PER_CHARACTER * text.length) - text.length,
    expected: 0,
    earlier: undefined,
    earlierAt: -1,
    problem: undefined,
  };
}

/** Loading a compiled module then calls no `lazy` function, which may need a module that has not run yet. */
export function onFirstUse(create: () => CompiledParse): CompiledParse {
  let parse: CompiledParse | undefined;
  return (text, options) => (parse ??= create())(text, options);
}
