// A job is one call of an entry point: a program, a text, the options, and what the passes over that text share.
import { demand } from "../errors/demand.ts";
import { ParseError } from "../errors/parse-error.ts";
import type { Locator } from "../errors/position.ts";
import type { Node } from "../grammar/node.ts";
import { ANYTHING, END_OF_TEXT, only, type Characters } from "./program/characters.ts";
import type { Op } from "./program/op.ts";
import { Program } from "./program/program.ts";

/**
 * What a parse is given besides its text: a context, and limits on the work that the text may cause. Past either
 * limit, parsing stops with a `ParseError` that names it.
 *
 * @example
 * ```ts
 * import { safeParse, token, type ParseOptions } from "twintype/parsec";
 *
 * const cautious: ParseOptions = { maxDepth: 64, maxSteps: 100_000 };
 * safeParse(token("\\d+"), "42", cautious);
 * ```
 */
export interface ParseOptions {
  /** What the `context` parser gives outside every `within`, such as the names that are in scope. */
  readonly context?: unknown;
  /** How deep recursive rules may nest. Rules that start at the same position count once. The default is 50,000. */
  readonly maxDepth?: number | undefined;
  /** How many steps the search may take. The default is 20 million, plus 500 for each character. */
  readonly maxSteps?: number | undefined;
}

export const DEFAULT_DEPTH = 50_000;
const DEFAULT_STEPS = 20_000_000;
const DEFAULT_STEPS_PER_CHARACTER = 500;
const DEFAULT_REPLAYS_PER_CHARACTER = 10;

/**
 * A long stretch of a loop that descent found to have only one way to match. The search for an error can start the
 * loop at the end of that stretch, and need not read it again.
 */
export interface Shortcut {
  readonly op: Op;
  readonly context: unknown;
  /** How many rounds the stretch has, and where it ends. */
  readonly count: number;
  readonly end: number;
  /** Nothing in the stretch was tried past this position. It is `end` or later. */
  readonly furthest: number;
}

export interface Job {
  readonly program: Program;
  readonly text: string;
  readonly context: unknown;
  readonly maxDepth: number;
  readonly maxSteps: number;
  /** How many of those may go into running the body of a `gen` again, once the search has an error to give. */
  readonly maxReplayed: number;
  /** Made by the first thing that needs many positions. */
  locator: Locator | undefined;
  /** By the position where the loop starts. */
  shortcuts: Map<number, Shortcut> | undefined;
  /** The error with which `refuse` stopped this job. */
  refusal: ParseError | undefined;
}

function checkedLimit(name: keyof ParseOptions, value: number): number {
  demand(typeof value === "number" && value >= 0, name, "a number from 0 up", value);
  return value;
}

export type Limits = Pick<Job, "maxDepth" | "maxSteps">;

export function limitsOf(text: string, options: ParseOptions | undefined): Limits {
  const defaultSteps = DEFAULT_STEPS + DEFAULT_STEPS_PER_CHARACTER * text.length;
  return {
    maxDepth: checkedLimit("maxDepth", options?.maxDepth ?? DEFAULT_DEPTH),
    maxSteps: checkedLimit("maxSteps", options?.maxSteps ?? defaultSteps),
  };
}

export function depthError({ text, maxDepth }: Pick<Job, "text" | "maxDepth">, at: number): ParseError {
  return new ParseError(text, at, [`at most ${maxDepth} levels of nesting`], { hint: "maxDepth" });
}

export function longMatchError(text: string, at: number, name: string): ParseError {
  return new ParseError(text, at, [`a shorter match of ${name}`], { hint: "the regex ran out of stack" });
}

export function createJob(program: Program, text: string, options: ParseOptions | undefined): Job {
  const { maxDepth, maxSteps } = limitsOf(text, options);
  return {
    program,
    text,
    context: options?.context,
    maxDepth,
    maxSteps,
    maxReplayed: options?.maxSteps ?? DEFAULT_STEPS + DEFAULT_REPLAYS_PER_CHARACTER * text.length,
    locator: undefined,
    shortcuts: undefined,
    refusal: undefined,
  };
}

/** Stops a job that has reached a limit. */
export function refuse(job: Job, at: number, expected: string, hint: string): never {
  job.refusal = new ParseError(job.text, at, [expected], { hint });
  throw job.refusal;
}

/**
 * Gives what was caught if `refuse` threw it for this job. Anything else is thrown again: it comes from a user's
 * function, even if it is the refusal of a parse that the function made.
 */
export function refusalOf(job: Job, thrown: unknown): ParseError {
  if (job.refusal && thrown === job.refusal) return job.refusal;
  throw thrown;
}

/** Makes a function that links each parser once. */
function linker(follow: Characters): (node: Node) => Program {
  const programs = new WeakMap<Node, Program>();
  return (node) => {
    const known = programs.get(node);
    if (known) return known;
    const program = new Program(node, follow);
    programs.set(node, program);
    return program;
  };
}

/** The program that matches a whole text. */
export const wholeOf = /* @__PURE__ */ linker(/* @__PURE__ */ only(END_OF_TEXT));

/** The program whose match may end anywhere. */
export const prefixOf = /* @__PURE__ */ linker(ANYTHING);
