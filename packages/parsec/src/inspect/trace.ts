import type { ParserLike } from "@twintype/types/grammar";
import { toNode } from "../grammar/arguments.ts";
import { demand, demandType } from "../errors/demand.ts";
import { createJob, refusalOf, wholeOf, type ParseOptions } from "../engine/job.ts";
import { firstErrorOf } from "../engine/problems.ts";
import type { Op } from "../engine/program/op.ts";
import type { Scope } from "../engine/search/scope.ts";
import { Search, type Next } from "../engine/search/search.ts";
import { quote } from "../errors/names.ts";
import { nameOf } from "../grammar/names.ts";
import type { ParseError } from "../errors/parse-error.ts";
import { createLocator, type Position } from "../errors/position.ts";

/**
 * One thing that happened in a `trace`. A rule has a `try`, and then a `match` for each way in which it matched, or a
 * `fail` if there was none. A string or a token has only its `match` or its `fail`.
 *
 * @example
 * ```ts
 * import { string, trace, type TraceEvent } from "twintype/parsec";
 *
 * const failures: TraceEvent[] = trace(string("a"), "b").events.filter((event) => event.type === "fail");
 * ```
 */
export interface TraceEvent {
  readonly type: "try" | "match" | "fail";
  /** The name of a `rule`, a `label` or a `lazy`; a filter's reason; `echo` or `lookup`; or a string or token as `expected` shows it. */
  readonly name: string;
  /** How many rules it is inside of. */
  readonly depth: number;
  readonly start: Position;
  /** The offset where a match ends. Otherwise the same as the start's. */
  readonly end: number;
}

/**
 * What `trace` gives.
 *
 * @example
 * ```ts
 * import { string, trace, type Trace } from "twintype/parsec";
 *
 * const { events, error }: Trace = trace(string("a"), "b");
 * ```
 */
export interface Trace {
  readonly events: readonly TraceEvent[];
  /** How many later events were left out, past `maxEvents`. */
  readonly omitted: number;
  /** What `parse` would throw. */
  readonly error: ParseError | undefined;
  /** The events, one to a line, indented by depth. */
  toString(): string;
}

const DEFAULT_EVENTS = 100_000;
const DEEPEST_INDENT = 40;
const LONGEST_MATCH = 32;

function nameIn({ node, parts }: Op): string | undefined {
  if (node.kind === "rule") return node.name;
  if (node.kind === "filter") return node.reason;
  if (node.kind === "echo" || node.kind === "lookup") return node.kind;
  if (node.kind !== "lazy") return nameOf(node);
  return parts[0]?.kind === "rule" ? undefined : node.name;
}

class TracingSearch extends Search {
  report!: (type: TraceEvent["type"], name: string, depth: number, start: number, end: number) => void;
  readonly #depths = new WeakMap<Scope, number>();

  /** Shedding would report tries twice. */
  override crowd = Infinity;

  override open(parent: Scope, at: number): Scope {
    const scope = super.open(parent, at);
    this.#depths.set(scope, this.#depths.get(parent) ?? 0);
    return scope;
  }

  override enter(op: Op, at: number, scope: Scope, next: Next): void {
    const name = nameIn(op);
    if (!name) return super.enter(op, at, scope, next);
    const depth = this.#depths.get(scope) ?? 0;
    if (op.parts.length > 0) this.report("try", name, depth, at, at);
    let matched = false;
    const exhausted = this.offer(() => {
      if (!matched) this.report("fail", name, depth, at, at);
    });
    const inner = this.open(scope, at);
    this.#depths.set(inner, depth + 1);
    super.enter(op, at, inner, (end, value) => {
      matched = true;
      if (this.choices.at(-1) === exhausted) this.choices.pop();
      this.report("match", name, depth, at, end);
      this.give(next, end, value);
    });
  }
}

function describe({ type, name, depth, start, end }: TraceEvent, text: string): string {
  const shown = text.slice(start.offset, Math.min(end, start.offset + LONGEST_MATCH));
  const match = quote(start.offset + shown.length < end ? `${shown}…` : shown);
  const outcome = { try: "", match: ` matched ${match}`, fail: " failed" }[type];
  const line = `${`${start.line}:${start.column}`.padEnd(7)} ${"  ".repeat(Math.min(depth, DEEPEST_INDENT))}${name}${outcome}`;
  // It may go to a terminal, which would obey a control character.
  return line.replace(/[\p{Cc}\p{Cs}\p{Bidi_C}]/gu, "\ufffd");
}

/**
 * Runs a parser as `parse` does, and records which rule tried what. No branch is skipped for speed, and no `map` is
 * called unless its value decides the outcome, as in a `filter`. It keeps the first `maxEvents` events, 100,000 by default.
 *
 * @example
 * ```ts
 * import { or, rule, string, token, trace } from "twintype/parsec";
 *
 * console.log(String(trace(rule("size", or(string("auto"), token("\\d+"))), "12")));
 * // 1:1     size
 * // 1:1       'auto' failed
 * // 1:1       /\d+/ matched '12'
 * // 1:1     size matched '12'
 * ```
 */
export function trace(
  parser: ParserLike,
  text: string,
  options?: ParseOptions & { readonly maxEvents?: number },
): Trace {
  const node = toNode(parser, "trace: argument 1");
  const maxEvents = options?.maxEvents ?? DEFAULT_EVENTS;
  demandType("string", "trace: the text", text);
  demand(maxEvents >= 0, "trace: maxEvents", "a number from 0 up", maxEvents);
  const position = createLocator(text);
  const events: TraceEvent[] = [];
  let omitted = 0;
  let error: ParseError | undefined;

  const job = createJob(wholeOf(node), text, options);
  const search = new TracingSearch(job, 0, true);
  search.report = (type, name, depth, start, end) => {
    if (events.length < maxEvents) events.push({ type, name, depth, start: position(start), end });
    else omitted++;
  };
  try {
    search.start(job.program.root, 0, text.length);
    const match = search.advance();
    error = match ? firstErrorOf(job, match.problems) : search.failure.toError(job);
  } catch (thrown) {
    error = refusalOf(job, thrown);
  }

  const toString = (): string => {
    const lines = events.map((event) => describe(event, text));
    if (omitted > 0) lines.push(`… and ${omitted} more`);
    if (error) lines.push(error.message);
    return lines.join("\n");
  };
  return { events, omitted, error, toString };
}
