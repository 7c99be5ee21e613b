// The rules of docs/parsec/semantics.md, written as directly as they can be. It is exponential, and recurses as
// deep as the text does: it exists to be compared with.
import { END_OF_INPUT, quote } from "../../src/errors/names.ts";
import { nameOf, patternOf } from "../../src/grammar/names.ts";
import { ParseError } from "../../src/errors/parse-error.ts";
import type { CustomMatch, Node, NodeOf } from "../../src/grammar/node.ts";
import { createLocator } from "../../src/errors/position.ts";

type Matches = Generator<CustomMatch, void>;
interface Scope {
  readonly label?: { readonly name: string; readonly at: number };
  readonly silent?: boolean;
  /** The rules that it is inside of. */
  readonly calls?: readonly { readonly rule: Node; readonly at: number }[];
}

class OutOfFuel extends Error {}

function search(text: string, fuel: number, slack: number) {
  const position = createLocator(text);
  let best = { reach: 0, start: -1, names: [] as string[] };
  function record(reach: number, start: number, name: string): void {
    const order = reach - best.reach || start - best.start;
    if (order > 0) best = { reach, start, names: [] };
    if (order >= 0) best.names.push(name);
  }
  function fail(at: number, name: string, scope: Scope): void {
    if (!scope.silent) record(at, -1, scope.label?.at === at ? scope.label.name : name);
  }
  function* sequence(parsers: readonly Node[], values: unknown[], at: number, scope: Scope): Matches {
    const next = parsers[values.length];
    if (!next) return yield { value: values, end: at };
    for (const { value, end } of matches(next, at, scope))
      yield* sequence(parsers, [...values, value], end, scope);
  }
  function* loop(node: NodeOf<"multiple">, items: unknown[], at: number, scope: Scope): Matches {
    if (items.length < (node.max ?? Infinity)) {
      const starts = node.separator && items.length > 0 ? matches(node.separator, at, scope) : [{ end: at }];
      const mayBeEmpty = items.length < node.min || (node.separator && items.length === 0);
      for (const start of starts)
        for (const { value, end } of matches(node.parser, start.end, scope))
          if (end > at || mayBeEmpty) yield* loop(node, [...items, value], end, scope);
    }
    if (items.length >= node.min) yield { value: items, end: at };
  }
  function* replay(node: NodeOf<"gen">, values: unknown[], at: number, scope: Scope): Matches {
    const body = node.body();
    let step = body.next();
    for (const value of values) step = body.next(value);
    if (step.done) return yield { value: step.value, end: at };
    for (const { value, end } of matches(step.value, at, scope))
      yield* replay(node, [...values, value], end, scope);
  }
  function* matches(node: Node, at: number, scope: Scope): Matches {
    if (--fuel < 0) throw new OutOfFuel();
    switch (node.kind) {
      case "string":
        if (text.startsWith(node.text, at)) return yield { value: node.text, end: at + node.text.length };
        return fail(at, nameOf(node)!, scope);
      case "token":
      case "regex": {
        const [source, flags] = patternOf(node);
        const regex = new RegExp(source, `${flags.replace(/[gy]/g, "")}y`);
        regex.lastIndex = at;
        const match = regex.exec(text);
        if (!match) return fail(at, nameOf(node)!, scope);
        // Inside a surrogate pair the flag `u` steps back, but a match never starts before its position.
        const whole = (match[0] = text.slice(at, regex.lastIndex));
        return yield { value: node.kind === "token" ? whole : [...match], end: at + whole.length };
      }
      case "end":
        return at === text.length ? yield { value: undefined, end: at } : fail(at, END_OF_INPUT, scope);
      case "concat":
        return yield* sequence(node.parsers, [], at, scope);
      case "or":
        for (const parser of node.parsers) yield* matches(parser, at, scope);
        return;
      case "multiple":
        return yield* loop(node, [], at, scope);
      case "optional":
        yield* matches(node.parser, at, scope);
        return yield { value: undefined, end: at };
      case "text":
        for (const { end } of matches(node.parser, at, scope)) yield { value: text.slice(at, end), end };
        return;
      case "span":
        for (const { value, end } of matches(node.parser, at, scope))
          yield { value: { value, start: position(at), end: position(end) }, end };
        return;
      case "atomic":
        for (const match of matches(node.parser, at, scope)) return yield match;
        return;
      case "lookahead":
        for (const { value } of matches(node.parser, at, scope)) return yield { value, end: at };
        return;
      case "not":
        for (const { end } of matches(node.parser, at, { silent: true }))
          return fail(at, `anything but ${nameOf(node.parser) ?? quote(text.slice(at, end))}`, scope);
        return yield { value: undefined, end: at };
      case "map":
        for (const { value, end } of matches(node.parser, at, scope)) yield { value: node.fn(value), end };
        return;
      case "filter":
        for (const match of matches(node.parser, at, scope)) {
          if (node.fn(match.value)) yield match;
          else if (!scope.silent) record(match.end, at, node.reason);
        }
        return;
      case "label":
        return yield* matches(
          node.parser,
          at,
          scope.label?.at === at ? scope : { ...scope, label: { name: node.name, at } },
        );
      case "rule":
      case "recover":
      case "operators":
        return yield* matches(node.parser, at, scope);
      case "lazy": {
        const rule = node.target();
        const calls = scope.calls?.filter((call) => call.at === at) ?? [];
        if (calls.filter((call) => call.rule === rule).length > text.length - at + slack) return;
        return yield* matches(rule, at, { ...scope, calls: [...calls, { rule, at }] });
      }
      case "gen":
        return yield* replay(node, [], at, scope);
      case "custom":
        return yield* node.matches(text, at);
    }
  }
  const error = () => new ParseError(text, best.start < 0 ? best.reach : best.start, best.names);
  return { matches, fail, error };
}

export interface Verdict {
  /** Every complete parse, in order. */
  readonly values: unknown[];
  /** The error, if there is no complete parse. */
  readonly error: ParseError | undefined;
  /** The first match, complete or not, or the error if there is none. */
  readonly prefix: CustomMatch | ParseError;
}

/**
 * Searches the whole space, or gives `undefined` if that takes more than `fuel` tries. A left-recursive rule may call
 * itself once for each character that is left, and `slack` times more: that finds its parses, in no set order.
 */
export function reference(parser: unknown, text: string, fuel = 5000, slack = 0): Verdict | undefined {
  const { matches, fail, error } = search(text, fuel, slack);
  const values: unknown[] = [];
  let first: CustomMatch | undefined;
  try {
    for (const match of matches(parser as Node, 0, {})) {
      first ??= match;
      if (match.end === text.length) values.push(match.value);
      else fail(match.end, END_OF_INPUT, {});
    }
  } catch (thrown) {
    if (thrown instanceof OutOfFuel) return undefined;
    throw thrown;
  }
  return { values, error: values.length ? undefined : error(), prefix: first ?? error() };
}
