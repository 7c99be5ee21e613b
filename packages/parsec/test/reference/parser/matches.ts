// The rules of docs/parsec/semantics.md, written as directly as they can be. It is exponential, and recurses as
// deep as the text does: it exists to be compared with.
import { END_OF_INPUT, nameOf, positionOf, quote, syntaxError } from "./messages.ts";
import type { Match, Node, NodeOf } from "./nodes.ts";
import { entriesOf, readsContext } from "./tables.ts";

/** What a match notes on its way: a problem that `check` or `lookup` found, or the text that a `hole` took. */
export type Note =
  { readonly at: number; readonly problem: string } | { readonly at: number; readonly holeEnd: number };

/** A match, with the notes of the path that led to it, oldest first. */
export interface Path extends Match {
  readonly notes: readonly Note[];
}

/** A word that could stand at `start`, for completions. */
export interface Offer {
  readonly word: string;
  readonly start: number;
  readonly isCaseless: boolean;
}

interface Scope {
  readonly context: unknown;
  /** The context was made from a blind one. */
  readonly isBlind?: boolean;
  readonly label?: { readonly name: string; readonly at: number };
  /** Inside `not`, where nothing is recorded. */
  readonly silent?: boolean;
  /** The rules that it is inside of. */
  readonly calls?: readonly { readonly rule: Node; readonly at: number }[];
}

/** Where a parser starts: all that matters of the match before it. */
type From = Omit<Path, "value">;
type Paths = Generator<Path, void>;

const isBlind = (node: Node, scope: Scope) =>
  (scope.context === undefined || !!scope.isBlind) && readsContext(node);

export class OutOfFuel extends Error {}

/**
 * A search of one text, which gives up after `fuel` tries. A left-recursive rule may call itself once for each
 * character that is left, and `slack` times more: that finds its parses, in no set order.
 */
export function createSearch(text: string, fuel: number, slack: number) {
  const offers: Offer[] = [];
  let tries = 0;
  let furthest = { reach: 0, shownAt: -1, names: [] as string[] };

  function record(reach: number, shownAt: number, name: string | undefined): void {
    const order = reach - furthest.reach || shownAt - furthest.shownAt;
    if (order > 0) furthest = { reach, shownAt, names: [] };
    if (order >= 0 && name !== undefined) furthest.names.push(name);
  }
  function fail(at: number, name: string | undefined, scope: Scope): void {
    if (!scope.silent) record(at, -1, scope.label?.at === at ? scope.label.name : name);
  }
  function offer(word: string, start: number, scope: Scope, isCaseless = false): void {
    const isWord = /[a-z]/i.test(word) && !/[\t\n\r\\]/.test(word);
    if (isWord && !scope.silent) offers.push({ word, start, isCaseless });
  }
  function withProblem(path: Path, at: number, problem: unknown): Path {
    return typeof problem === "string" ? { ...path, notes: [...path.notes, { at, problem }] } : path;
  }

  function* exactly(wanted: string, from: From, scope: Scope): Paths {
    offer(wanted, from.end, scope);
    if (text.startsWith(wanted, from.end)) yield { ...from, value: wanted, end: from.end + wanted.length };
    else fail(from.end, quote(wanted), scope);
  }
  function* pattern(node: NodeOf<"token" | "regex" | "word">, from: From, scope: Scope): Paths {
    if (node.kind === "word") offer(node.word, from.end, scope, node.flags === "i");
    const regex = new RegExp(node.source, `${node.flags.replace(/[gy]/g, "")}y`);
    regex.lastIndex = from.end;
    const match = regex.exec(text);
    if (!match) return fail(from.end, nameOf(node)!, scope);
    // Inside a surrogate pair the flag `u` steps back, but a match never starts before its position.
    const whole = text.slice(from.end, regex.lastIndex);
    const value =
      node.kind === "word" ? node.word
      : node.kind === "token" ? whole
      : [whole, ...match.slice(1)];
    if (node.kind === "regex" && match.groups)
      Object.defineProperty(value, "groups", { value: { ...match.groups } });
    yield { ...from, value, end: from.end + whole.length };
  }
  function* sequence(parsers: readonly Node[], values: unknown[], from: From, scope: Scope): Paths {
    const next = parsers[values.length];
    if (!next) return yield { ...from, value: values };
    for (const path of matches(next, from, scope))
      yield* sequence(parsers, [...values, path.value], path, scope);
  }
  function* loop(node: NodeOf<"multiple">, items: unknown[], from: From, scope: Scope): Paths {
    if (items.length < node.max) {
      const starts = node.separator && items.length > 0 ? matches(node.separator, from, scope) : [from];
      const mayBeEmpty = items.length < node.min || (node.separator && items.length === 0);
      for (const start of starts)
        for (const path of matches(node.parser, start, scope))
          if (path.end > from.end || mayBeEmpty) yield* loop(node, [...items, path.value], path, scope);
    }
    if (items.length >= node.min) yield { ...from, value: items };
  }
  function* rounds(node: NodeOf<"accumulate">, count: number, from: Path, outer: Scope): Paths {
    if (count < node.max) {
      const scope = { ...outer, context: from.value, isBlind: isBlind(node.start, outer) };
      const starts = node.separator && count > 0 ? matches(node.separator, from, scope) : [from];
      const mayBeEmpty = count < node.min || (node.separator && count === 0);
      for (const start of starts)
        for (const path of matches(node.step, start, scope))
          if (path.end > from.end || mayBeEmpty) yield* rounds(node, count + 1, path, outer);
    }
    if (count >= node.min) yield from;
  }
  function* replay(node: NodeOf<"gen">, values: unknown[], from: From, scope: Scope): Paths {
    const body = node.body();
    let step = body.next();
    for (const value of values) step = body.next(value);
    if (step.done) return yield { ...from, value: step.value };
    for (const path of matches(step.value, from, scope))
      yield* replay(node, [...values, path.value], path, scope);
  }
  function* lookUp(node: NodeOf<"lookup">, table: Path, scope: Scope): Paths {
    const entries = entriesOf(table.value);
    if (entries && !scope.silent)
      for (const word of entries.listed) offers.push({ word, start: table.end, isCaseless: false });
    for (const path of matches(node.name, table, scope)) {
      const name = path.value;
      const isKey = typeof name === "string" || typeof name === "number";
      const hits = entries && isKey ? entries.find(name) : [];
      const found = { ...path, value: [name, hits[0]] };
      if (!entries || typeof name !== "string" || hits.length > 0 || isBlind(node.table, scope)) yield found;
      else {
        const words = node.fn?.([name, scope.context]);
        yield withProblem(
          found,
          table.end,
          typeof words === "string" ? words : `unknown name ${quote(name)}`,
        );
      }
    }
  }

  function* matches(node: Node, from: From, scope: Scope): Paths {
    if (++tries > fuel) throw new OutOfFuel();
    const at = from.end;
    const inner = (innerScope = scope) => matches((node as NodeOf<"same">).parser, from, innerScope);
    switch (node.kind) {
      case "string":
        return yield* exactly(node.text, from, scope);
      case "token":
      case "regex":
      case "word":
        return yield* pattern(node, from, scope);
      case "end":
        return at === text.length ? yield { ...from, value: undefined } : fail(at, END_OF_INPUT, scope);
      case "concat":
        return yield* sequence(node.parsers, [], from, scope);
      case "or":
        for (const parser of node.parsers) yield* matches(parser, from, scope);
        return;
      case "multiple":
        return yield* loop(node, [], from, scope);
      case "optional":
        yield* inner();
        return yield { ...from, value: undefined };
      case "text":
        for (const path of inner()) yield { ...path, value: text.slice(at, path.end) };
        return;
      case "span":
        for (const path of inner())
          yield {
            ...path,
            value: { value: path.value, start: positionOf(text, at), end: positionOf(text, path.end) },
          };
        return;
      case "atomic":
        for (const path of inner()) return yield path;
        return;
      case "lookahead": {
        const before = { ...furthest, names: [...furthest.names] };
        for (const path of inner()) {
          furthest = before;
          return yield { ...path, end: at };
        }
        return;
      }
      case "not":
        for (const { end } of inner({ context: scope.context, isBlind: !!scope.isBlind, silent: true }))
          return fail(at, `anything but ${nameOf(node.parser) ?? quote(text.slice(at, end))}`, scope);
        return yield { ...from, value: undefined };
      case "map":
        for (const path of inner()) yield { ...path, value: node.fn(path.value) };
        return;
      case "filter":
        for (const path of inner()) {
          if (node.fn(path.value)) yield path;
          else if (!scope.silent) record(path.end, at, node.reason);
        }
        return;
      case "label":
        if (/^'.*'$/s.test(node.name)) offer(node.name.slice(1, -1), at, scope);
        return yield* inner(scope.label?.at === at ? scope : { ...scope, label: { name: node.name, at } });
      case "same":
        return yield* inner();
      case "hole":
        for (const path of inner()) yield { ...path, notes: [...path.notes, { at, holeEnd: path.end }] };
        return;
      case "context":
        return yield { ...from, value: scope.context };
      case "within":
        for (const head of matches(node.head, from, scope))
          yield* matches(node.body, head, {
            ...scope,
            context: head.value,
            isBlind: isBlind(node.head, scope),
          });
        return;
      case "accumulate":
        for (const start of matches(node.start, from, scope)) yield* rounds(node, 0, start, scope);
        return;
      case "echo":
        for (const path of inner()) {
          if (typeof path.value === "string") yield* exactly(path.value, path, scope);
          else fail(path.end, "a text to repeat", scope);
        }
        return;
      case "check":
        for (const path of inner()) yield withProblem(path, at, node.fn(path.value));
        return;
      case "lookup":
        for (const table of matches(node.table, from, scope)) yield* lookUp(node, table, scope);
        return;
      case "lazy": {
        const rule = node.target();
        const calls = scope.calls?.filter((call) => call.at === at) ?? [];
        if (calls.filter((call) => call.rule === rule).length > text.length - at + slack) return;
        return yield* matches(rule, from, { ...scope, calls: [...calls, { rule, at }] });
      }
      case "gen":
        return yield* replay(node, [], from, scope);
      case "custom": {
        const found = [...node.matches(text, at)];
        if (found.length === 0) fail(at, undefined, scope);
        for (const match of found) yield { ...from, ...match };
      }
    }
  }

  const error = () =>
    syntaxError(text, furthest.shownAt < 0 ? furthest.reach : furthest.shownAt, furthest.names);
  return { matches, fail, error, offers, tries: () => tries };
}
