import type { ParserLike } from "@twintype/types/grammar";
import { createJob, refusalOf, wholeOf, type ParseOptions } from "../engine/job.ts";
import { namesOf } from "../engine/kinds/tables.ts";
import { watch } from "../engine/kinds/watch.ts";
import type { Op } from "../engine/program/op.ts";
import { runParse } from "../engine/run.ts";
import type { Scope } from "../engine/search/scope.ts";
import { Search, type Next } from "../engine/search/search.ts";
import { demand, demandType } from "../errors/demand.ts";
import type { ParseError } from "../errors/parse-error.ts";
import { toNode } from "../grammar/arguments.ts";
import { patternOf } from "../grammar/names.ts";
import type { Node } from "../grammar/node.ts";
import { cursorAt, guessCursor, isGlued } from "./cursor.ts";

/**
 * A word that can come at the cursor. To take it, put `word` in place of `text.slice(start, end)`.
 *
 * @example
 * ```ts
 * import type { Completion } from "twintype/parsec";
 *
 * const apply = (text: string, { word, start, end }: Completion) => text.slice(0, start) + word + text.slice(end);
 * ```
 */
export interface Completion {
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Further before the cursor than this, the search skips what the next character rules out. That hides no `string`
 * whose start has been typed, and no other word unless this much of it has been.
 */
const LONGEST_TYPED_PART = 1000;

/** Fills a gap, so that a `lookahead` can get past it to what decides the names there, as the table of a query does. */
const STAND_IN = "x";

/** Punctuation is not worth offering, and a name has the other characters only as escapes. */
function isWord(text: string): boolean {
  return /[a-z]/i.test(text) && !/[\t\n\r\\]/.test(text);
}

/** Whether the parser inside a label is that of `caseless`, or of a caseless `keyword`. */
function ignoresCase(node: Node): boolean {
  return node.kind === "map" && node.parser.kind === "token" && patternOf(node.parser)[1].includes("i");
}

type Report = (word: string, start: number, isCaseless: boolean) => void;

/** A search that reports each word that it tries. */
class OfferingSearch extends Search {
  report!: Report;

  override readString(wanted: string, at: number, scope: Scope, next: Next): void {
    if (!scope.setting.silent && isWord(wanted)) this.report(wanted, at, false);
    super.readString(wanted, at, scope, next);
  }

  override enter(op: Op, at: number, scope: Scope, next: Next): void {
    const { node } = op;
    if (scope.setting.silent) return super.enter(op, at, scope, next);
    if (node.kind === "label" && /^'.*'$/s.test(node.name)) {
      const word = node.name.slice(1, -1);
      if (isWord(word)) this.report(word, at, ignoresCase(node.parser));
    }
    if (node.kind === "lookahead") return this.#hearLookahead(op, at, scope, next);
    if (node.kind !== "lookup") return super.enter(op, at, scope, next);
    // A lookup matches whatever its table is. So the table is tried on its own, for each value that it can have.
    this.offer(() => super.enter(op, at, scope, next));
    watch(this, op.parts[0]!, at, scope, (start, value) => {
      if (start >= this.exactFrom)
        for (const key of namesOf(this.build(value))) this.report(key, start, false);
    });
  }

  /** A lookahead that matches is silent. So its part is tried on its own, up to its first match. */
  #hearLookahead(op: Op, at: number, scope: Scope, next: Next): void {
    this.offer(() => super.enter(op, at, scope, next));
    const height = this.choices.length;
    this.call(op.parts[0]!, at, this.openRegion(scope, at, { watcher: undefined }), () => {
      this.choices.length = height;
    });
  }
}

/** Reports each word that is offered in the text, from a little before the cursor on. */
function findOffers(
  node: Node,
  text: string,
  cursor: number,
  options: ParseOptions | undefined,
  report: Report,
): void {
  const job = createJob(wholeOf(node), text, options);
  const search = new OfferingSearch(job, cursor - LONGEST_TYPED_PART, false);
  search.report = report;
  try {
    // No match can end so late, so every alternative is tried.
    search.start(job.program.root, 0, Infinity);
    search.advance();
  } catch (thrown) {
    // At a limit, the words so far are still of use.
    refusalOf(job, thrown);
  }
}

function errorOf(node: Node, text: string, options: ParseOptions | undefined): ParseError | undefined {
  const result = runParse(node, text, options);
  return result.ok ? undefined : result.error;
}

function byWordAndPlace(one: Completion, other: Completion): number {
  if (one.word === other.word) return one.start - other.start || one.end - other.end;
  return one.word < other.word ? -1 : 1;
}

/**
 * The keywords, and the names of a `lookup`, that can come at the cursor or finish the word before it, sorted. It is
 * for a REPL or a search box, so it takes any text. The cursor is the offset `at`. By default it is the end of the
 * word at which the text has an error, or else the end of the text.
 *
 * @example
 * ```ts
 * import { complete, concat, oneOf, string } from "twintype/parsec";
 *
 * const command = concat(string("git "), oneOf("pull", "push", "status"));
 * console.log(complete(command, "git pu"));
 * // [{ word: "pull", start: 4, end: 6 }, { word: "push", start: 4, end: 6 }]
 * ```
 */
export function complete(
  parser: ParserLike,
  text: string,
  options?: ParseOptions & { readonly at?: number | undefined },
): Completion[] {
  const node = toNode(parser, "complete: argument 1");
  demandType("string", "complete: the text", text);
  const at = options?.at;
  const isInside = at === undefined || (Number.isInteger(at) && at >= 0 && at <= text.length);
  demand(isInside, "complete: at", `an offset from 0 to ${text.length}`, at);
  const cursor = at === undefined ? guessCursor(text, errorOf(node, text, options)) : cursorAt(text, at);

  const found = new Map<string, Completion>();
  function add(word: string, [start, end]: [number, number]): void {
    found.set(`${start}:${end}:${word}`, { word, start, end });
  }

  findOffers(node, text, cursor.at, options, (word, start, isCaseless) => {
    const range = cursor.rangeFor(word, start, isCaseless);
    if (range) add(word, range);
  });
  const { gap } = cursor;
  if (gap !== undefined)
    findOffers(node, text.slice(0, gap) + STAND_IN + text.slice(gap), gap, options, (word, start) => {
      if (word && start === gap && !isGlued(text, [gap, gap], word)) add(word, [gap, gap]);
    });
  return [...found.values()].sort(byWordAndPlace);
}
