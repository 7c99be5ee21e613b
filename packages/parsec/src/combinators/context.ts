// The combinators by which a parse depends on more than its syntax. The *context* is a value that every rule can
// read: it starts as the `context` option of the parse. A *problem* is an error that is computed from a value. It
// never steers the parse, and is reported only if its match is part of the result.
import type { Fn } from "@twintype/types";
import type {
  AccumulateParser,
  CheckParser,
  ConcatParser,
  ContextParser,
  EchoParser,
  GivenOutput,
  LookupParser,
  MultipleParser,
  ParserLike,
  Setting,
  ToParser,
  WithinParser,
} from "@twintype/types/grammar";
import { accumulateBehaviour } from "../engine/kinds/accumulate.ts";
import { checkBehaviour, lookupBehaviour } from "../engine/kinds/check.ts";
import { contextBehaviour, echoBehaviour, withinBehaviour } from "../engine/kinds/context.ts";
import { demand } from "../errors/demand.ts";
import { toNode } from "../grammar/arguments.ts";
import { createNode } from "../grammar/node.ts";
import type { ActionFn } from "../operations/action-fn.ts";
import { type AnyTwin, type TwinFor, toComplaint, type Twin } from "../operations/twin.ts";
import { type Bounds, createLoop } from "./structure.ts";

/**
 * Consumes nothing, and gives the context: the `context` option of the parse, or what the nearest `within` set.
 *
 * @example
 * ```ts
 * import { action, at, context, parse, token } from "twintype/parsec";
 *
 * const variable = action(context, token("\\w+"), (scope, name) => at(scope, name));
 * console.log(parse(variable, "x", { context: { x: 1 } })); // 1
 * ```
 */
export const context: ContextParser = /* @__PURE__ */ createNode({ kind: "context" }, contextBehaviour);

/**
 * `context`, with `Shape` as its `Output`, so that an action can read its members. Like an annotation, `Shape` is taken
 * on trust. For a literal, the checker still reads the real context.
 *
 * @example
 * ```ts
 * import { contextOf, type Output, parse } from "twintype/parsec";
 *
 * const settings = contextOf<{ unit: string }>();
 * type Stated = Output<typeof settings>; //=> { unit: string }
 * const real = parse(settings, "", { context: { unit: "px" } }).unit; //=> "px"
 * ```
 */
export function contextOf<Shape>(): ContextParser<Shape> {
  return context as ContextParser<Shape>;
}

/**
 * Matches `head` and then `body`, and gives the value of `body`. Inside `body`, the context is the value of `head`.
 *
 * @example
 * ```ts
 * import { concat, context, parse, token, within } from "twintype/parsec";
 *
 * const measure = within(token("[$€]"), concat(token("\\d+"), context));
 * console.log(parse(measure, "€5")); // ["5", "€"]
 * ```
 */
export function within<Head extends ParserLike, Body extends ParserLike>(
  head: Head,
  body: Body,
): WithinParser<[ToParser<Head>, ToParser<Body>]> {
  const parsers = [toNode(head, "within: the head"), toNode(body, "within: the body")] as const;
  return createNode({ kind: "within", parsers }, withinBehaviour);
}

type SeparatorIn<Given> =
  Given extends unknown ?
    "separator" extends keyof Given ?
      SeparatorNode<Given["separator"]>
    : undefined
  : never;

type SeparatorNode<Separator> = Separator extends undefined ? undefined : ToParser<Separator>;

/**
 * Carries a value from left to right. It matches `start`, and then `step` as often as it can, each time with the value
 * so far as the context. It gives the last value. The options are a `separator`, `min` and `max`, as for `sepBy`.
 *
 * @example
 * ```ts
 * import * as p from "twintype/parsec";
 *
 * const nothing = p.map(p.string(""), p.constant([]));
 * const push = p.action(p.context, p.token("\\w+"), (stack, name) => p.flat([name, stack]));
 * const stack = p.parse(p.accumulate(nothing, push, { separator: p.string(",") }), "a,b"); //=> ["b", "a"]
 * ```
 */
export function accumulate<Start extends ParserLike, Step extends ParserLike>(
  start: Start,
  step: Step,
): AccumulateParser<[ToParser<Start>, MultipleParser<ToParser<Step>>]>;
export function accumulate<
  Start extends ParserLike,
  Step extends ParserLike,
  const Min extends number = 0,
  const Max extends number | undefined = undefined,
  const Given = unknown,
  Separator extends ParserLike | undefined = undefined,
>(
  start: Start,
  step: Step,
  options: Given & ((Bounds<Min, Max> & { readonly separator?: Separator }) | undefined),
): AccumulateParser<
  [
    ToParser<Start>,
    MultipleParser<
      ToParser<Step>,
      SeparatorIn<Given>,
      Setting<Given, "min", Min, 0>,
      Setting<Given, "max", Max, undefined>
    >,
  ]
>;
export function accumulate(
  start: unknown,
  step: unknown,
  options: Bounds<number, number | undefined> & { readonly separator?: unknown } = {},
): unknown {
  const head = toNode(start, "accumulate: the start");
  const isOptions = Object(options) === options && !("kind" in options);
  demand(isOptions, "accumulate: the options", "{ separator?, min?, max? }", options);
  const separator =
    options.separator === undefined ? undefined : toNode(options.separator, "accumulate: the separator");
  const rounds = createLoop("accumulate", step, separator, options);
  return createNode({ kind: "accumulate", parsers: [head, rounds] }, accumulateBehaviour);
}

/**
 * Matches the parser, and then exactly the text that it gave. With `context`, that repeats earlier text.
 *
 * @example
 * ```ts
 * import { after, context, echo, lexeme, parse, string, surround, token, within } from "twintype/parsec";
 *
 * const open = surround(string("<"), token("\\w+"), string(">"));
 * const close = after(string("</"), lexeme(echo(context), string(">")));
 * const element = within(open, lexeme(token("[^<]*"), close));
 * console.log(parse(element, "<b>hi</b>")); // "hi"
 * ```
 *
 * A heredoc takes lines until its opening word comes again. A block takes the lines that start with its indentation,
 * which is the outer block's and some more.
 *
 * ```ts
 * import * as p from "twintype/parsec";
 *
 * const newline = p.string("\n");
 * const again = p.echo(p.context);
 *
 * const line = p.lexeme(p.token("[^\\n]*"), newline);
 * const heredoc = p.within(
 *   p.surround(p.string("<<"), p.token("[A-Z]+"), newline),
 *   p.lexeme(p.multiple(p.after(p.not(again), line)), again),
 * );
 * const lines = p.parse(heredoc, "<<END\none\ntwo\nEND"); //=> ["one", "two"]
 *
 * const deeper = p.lookahead(p.text(p.concat(again, p.token(" +"))));
 * const item = p.concat(p.surround(again, p.token("\\w+"), newline), p.optional(p.within(deeper, () => items)));
 * const items = p.multiple(item, { min: 1 });
 * const outline = p.parse(items, "a\n   b\n", { context: "" }); //=> [["a", [["b", undefined]]]]
 * ```
 */
export function echo<P extends ParserLike>(parser: P): EchoParser<ToParser<P>> {
  return createNode({ kind: "echo", parser: toNode(parser, "echo: the argument") }, echoBehaviour);
}

/** The type-level side of a plain function that may or may not complain. */
type Undecided = ActionFn<["constant", string | undefined]>;

/**
 * Matches the parser, and gives its value. If `complaint` gives a string for that value, the string is an error at
 * the start of the match. Unlike `filter`, it never makes the parse try another way.
 *
 * @example
 * ```ts
 * import { action, check, join, match, safeParse, token } from "twintype/parsec";
 *
 * const name = check(token("\\w+"), action((word) => match(word, { class: () => join([word, " is reserved"]) })));
 * const result = safeParse(name, "class");
 * if (!result.ok) console.log(result.error.message); // 1:1: class is reserved
 * ```
 */
export function check<P extends ParserLike, F extends Fn>(
  parser: P,
  complaint: Twin<F> | TwinFor<NoInfer<P>>,
): CheckParser<ToParser<P>, F>;
export function check<P extends ParserLike, T extends AnyTwin>(
  parser: P,
  complaint: T,
): CheckParser<ToParser<P>, T["~fn"]>;
export function check<P extends ParserLike>(
  parser: P,
  complaint: (value: NoInfer<GivenOutput<P>>) => string | undefined,
): CheckParser<ToParser<P>, Undecided>;
export function check(parser: unknown, complaint: unknown): unknown {
  const node = toNode(parser, "check: argument 1");
  const fn = toComplaint(complaint, "check: the complaint");
  return createNode({ kind: "check", parser: node, fn }, checkBehaviour);
}

/**
 * Matches `table`, which is usually `context` or an action on it, and then `name`. It gives `[name, entry]`. A name
 * that the table lacks is an error there, which `complaint` may word from `[name, context]`. The table's keys are
 * offered as completions.
 *
 * @example
 * ```ts
 * import { context, lookup, safeParse, token } from "twintype/parsec";
 *
 * const result = safeParse(lookup(context, token("\\w+")), "y", { context: { x: 1 } });
 * if (!result.ok) console.log(result.error.message); // 1:1: unknown name 'y'
 * ```
 */
export function lookup<Table extends ParserLike, Name extends ParserLike>(
  table: Table,
  name: Name,
): LookupParser<[ToParser<Table>, ToParser<Name>]>;
export function lookup<Table extends ParserLike, Name extends ParserLike, F extends Fn>(
  table: Table,
  name: Name,
  complaint: Twin<F> | TwinFor<NoInfer<ConcatParser<[ToParser<Name>, ContextParser]>>>,
): LookupParser<[ToParser<Table>, ToParser<Name>], F>;
export function lookup<Table extends ParserLike, Name extends ParserLike, T extends AnyTwin | undefined>(
  table: Table,
  name: Name,
  complaint: T,
): LookupParser<[ToParser<Table>, ToParser<Name>], T extends AnyTwin ? T["~fn"] : undefined>;
export function lookup<Table extends ParserLike, Name extends ParserLike>(
  table: Table,
  name: Name,
  complaint: ((parts: [name: string, context: unknown]) => string | undefined) | undefined,
): LookupParser<[ToParser<Table>, ToParser<Name>], Undecided>;
export function lookup(table: unknown, name: unknown, complaint?: unknown): unknown {
  const parsers = [toNode(table, "lookup: the table"), toNode(name, "lookup: the name")] as const;
  const fn = complaint === undefined ? undefined : toComplaint(complaint, "lookup: the complaint");
  return createNode({ kind: "lookup", parsers, fn }, lookupBehaviour);
}
