import type { ParserLike } from "@twintype/types/grammar";
import { createJob, refusalOf, wholeOf, type ParseOptions } from "../engine/job.ts";
import { isTable } from "../engine/kinds/check.ts";
import { watch } from "../engine/kinds/watch.ts";
import type { Op } from "../engine/program/op.ts";
import { runParse } from "../engine/run.ts";
import type { Scope } from "../engine/search/scope.ts";
import { Search, type Next } from "../engine/search/search.ts";
import { demand, demandType } from "../errors/demand.ts";
import { toNode } from "../grammar/arguments.ts";
import { patternOf } from "../grammar/names.ts";
import type { Node } from "../grammar/node.ts";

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

/** Punctuation is not worth offering, and a name has the other characters only as escapes. */
function isWord(text: string): boolean {
  return /[a-z]/i.test(text) && !/[\t\n\r\\]/.test(text);
}

/** Whether the parser inside a label is that of `caseless`, or of a caseless `keyword`. */
function ignoresCase(node: Node): boolean {
  return node.kind === "map" && node.parser.kind === "token" && patternOf(node.parser)[1].includes("i");
}

/** A search that reports each word that it tries. */
class OfferingSearch extends Search {
  report!: (word: string, start: number, isCaseless: boolean) => void;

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
    if (node.kind !== "lookup") return super.enter(op, at, scope, next);
    // A lookup matches whatever its table is. So the table is tried on its own, for each value that it can have.
    this.offer(() => super.enter(op, at, scope, next));
    watch(this, op.parts[0]!, at, scope, (start, value) => {
      const table = this.build(value);
      if (isTable(table) && start >= this.exactFrom)
        for (const key of Object.keys(table)) this.report(key, start, false);
    });
  }
}

/** The end of the word at which `parse` fails, or else the end of the text. */
function defaultCursor(node: Node, text: string, options: ParseOptions | undefined): number {
  const result = runParse(node, text, options);
  if (result.ok) return text.length;
  const { offset } = result.error;
  return offset + /^\w*/.exec(text.slice(offset))![0].length;
}

function isProperPrefix(typed: string, word: string, isCaseless: boolean): boolean {
  if (typed.length >= word.length) return false;
  return isCaseless ? word.toLowerCase().startsWith(typed.toLowerCase()) : word.startsWith(typed);
}

/** Whether putting `word` in at `start` would run two words together, as `from us` and `select`. `12` may take `px`. */
function isGlued(text: string, start: number, word: string): boolean {
  return /^[a-z]{2}/i.test(`${text[start - 1] ?? " "}${word}`);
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
  const cursor = at ?? defaultCursor(node, text, options);
  const ends = at === undefined ? [text.length, cursor] : [cursor];

  const job = createJob(wholeOf(node), text, options);
  const search = new OfferingSearch(job, cursor - LONGEST_TYPED_PART, false);
  const found = new Map<string, Completion>();
  search.report = (word, start, isCaseless) => {
    const end = ends.find((end) => start <= end && isProperPrefix(text.slice(start, end), word, isCaseless));
    if (end === undefined || (end === start && isGlued(text, start, word))) return;
    found.set(`${start}:${end}:${word}`, { word, start, end });
  };
  try {
    // No match can end so late, so every alternative is tried.
    search.start(job.program.root, 0, Infinity);
    search.advance();
  } catch (thrown) {
    // At a limit, the words so far are still of use.
    refusalOf(job, thrown);
  }
  return [...found.values()].sort(byWordAndPlace);
}
