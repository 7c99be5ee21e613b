import { demand } from "../errors/demand.ts";
import { ParseError } from "../errors/parse-error.ts";
import type { Node } from "../grammar/node.ts";
import type { Position } from "../errors/position.ts";
import { ANYTHING, END_OF_TEXT, only } from "./program/characters.ts";
import { createProgram, type Program } from "./program/program.ts";

/**
 * Limits on the work that one text may cause. Past either, parsing stops with a `ParseError` that names it.
 *
 * @example
 * ```ts
 * import { safeParse, token, type ParseOptions } from "twintype/parsec";
 *
 * const strict: ParseOptions = { maxDepth: 64, maxSteps: 100_000 };
 * safeParse(token("\\d+"), "42", strict);
 * ```
 */
export interface ParseOptions {
  /** How deep recursive rules may nest. Rules that start at the same position count once. The default is 250,000. */
  readonly maxDepth?: number | undefined;
  /** How many steps the search may take. The default is 20 million, plus 500 for each character. */
  readonly maxSteps?: number | undefined;
}

const DEFAULT_DEPTH = 250_000;
const DEFAULT_STEPS = 20_000_000;
const DEFAULT_STEPS_PER_CHARACTER = 500;

/** What every pass over one text has in common. */
export interface Job {
  readonly program: Program;
  readonly text: string;
  readonly maxDepth: number;
  readonly maxSteps: number;
  /** Made by the first thing that needs many positions. */
  locator?: (offset: number) => Position;
}

function limit(name: keyof ParseOptions, options: ParseOptions | undefined, otherwise: number): number {
  const value = options?.[name] ?? otherwise;
  demand(typeof value === "number" && value >= 0, name, "a number from 0 up", value);
  return value;
}

const wholes = /* @__PURE__ */ new WeakMap<Node, Program>();
const prefixes = /* @__PURE__ */ new WeakMap<Node, Program>();

/** The program that matches a whole text. It is made once for each parser. */
export function wholeOf(node: Node): Program {
  if (!wholes.has(node)) wholes.set(node, createProgram(node, only(END_OF_TEXT)));
  return wholes.get(node)!;
}

/** The program whose match may end anywhere. */
export function prefixOf(node: Node): Program {
  if (!prefixes.has(node)) prefixes.set(node, createProgram(node, ANYTHING));
  return prefixes.get(node)!;
}

export function createJob(program: Program, text: string, options?: ParseOptions): Job {
  return {
    program,
    text,
    maxDepth: limit("maxDepth", options, DEFAULT_DEPTH),
    maxSteps: limit("maxSteps", options, DEFAULT_STEPS + DEFAULT_STEPS_PER_CHARACTER * text.length),
  };
}

/** The error at a limit. It has a class of its own, since a user's function may throw a `ParseError` too. */
export class Refusal extends ParseError {}

/** The error of a limit. Anything else is thrown again. */
export function refused(thrown: unknown): ParseError {
  if (thrown instanceof Refusal) return thrown;
  throw thrown;
}
