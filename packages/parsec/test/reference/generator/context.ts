// The context, and the parts that read it or compute an error: `within`, `echo`, `lookup` and `check`.
import { call, childrenOf, code, data, type Term } from "../description.ts";
import { complaintAction } from "./actions/bodies.ts";
import { exactly, mark, run, token } from "./leaves.ts";
import { any, closed, type Kinds, type Maker, OTHER, type Site, TEXT } from "./part.ts";
import { concat, keeping, lookahead, marked, optional, or, repeated, sequence, wrap } from "./structures.ts";
import { entries, mapped, number, ownTwin } from "./twins.ts";
import { blurs, declared, omissible, union } from "./vague.ts";

/** The type-level sides of the complaints below. */
export const CONTEXT_DECLARATIONS = `
enum Letter { a, ab }
interface Fussy extends Fn { return: this["arg"] extends 2 | "a" | "b" | "1" ? \`not \${this["arg"]}\` : undefined }
interface Missing extends Fn { arg: [string, unknown]; return: this["arg"][0] extends "c" ? undefined : \`no column '\${this["arg"][0]}'\` }`;

const DISLIKED: unknown[] = [2, "a", "b", "1"];
const FUSSY = '(value: any) => ([2, "a", "b", "1"].includes(value) ? `not ${value}` : undefined)';
const fussy = (value: unknown) => (DISLIKED.includes(value) ? `not ${value}` : undefined);
const MISSING = "([name]: [unknown, unknown]) => (name === \"c\" ? undefined : `no column '${name}'`)";
const missing = ([name]: unknown[]) => (name === "c" ? undefined : `no column '${name}'`);

const TABLES = [
  { a: 1, ab: "two", b: { a: "inner", c: [3] } },
  { a: { a: 1, b: 2 }, ab: { ab: null }, abc: {}, 1: { a: true } },
  { a: "b", b: "a", ab: "", "a b": 0 },
];
/** Tables that are not plain objects, and one with an optional key. */
const OTHER_TABLES = [
  code(
    'new Map([["a", 1], ["ab", 2]] as const)',
    () =>
      new Map([
        ["a", 1],
        ["ab", 2],
      ]),
  ),
  code('new Map([["a", 1]])', () => new Map([["a", 1]])),
  code('new Set(["a", "b"] as const)', () => new Set(["a", "b"])),
  data(null),
  code("Letter", () => ({ 0: "a", 1: "ab", a: 0, ab: 1 })),
  code("({ a: 1 } as { a: 1; ab?: 2 })", () => ({ a: 1 })),
];
/** Names that the tables have, that they lack, and that an object only inherits. */
const NAMES = [
  "a",
  "a",
  "a",
  "a",
  "ab",
  "ab",
  "b",
  "b",
  "abc",
  "c",
  "1",
  "0",
  "length",
  "toString",
  "__proto__",
];

/** The option `context` of a parse. It is mostly a table, and its type is sometimes less than exact. */
export function anyContext(site: Site): Term | undefined {
  const { chance, choose } = site.random;
  if (chance(0.1)) return undefined;
  const exact = (value: unknown) => code("($0 as const)", (same) => same, data(value));
  if (chance(0.12)) return exact(choose(["ab", "", 7, ["a", "b"], {}]));
  if (chance(0.08)) return choose(OTHER_TABLES);
  if (site.options.declared && chance(0.7)) return declared(site);
  const table = choose(TABLES);
  if (!blurs(site, 0.6)) return exact(table);
  return choose([
    data(table),
    code("partial($0)", (same) => same, exact(table)),
    code("($0 as Record<string, unknown>)", (same) => same, data(table)),
    code("($0 as unknown)", (same) => same, data(table)),
    union(site, exact(table), choose([data(undefined), exact(choose(TABLES))])),
  ]);
}

const context: Maker = () => ({ term: { name: "context" }, nullable: true, shape: OTHER, write: () => "" });
const constantTable: Maker = (site) =>
  mapped(exactly(""), () => [call("constant", data(site.random.choose(TABLES))), OTHER])(site);
const merged: Maker = (site) =>
  mapped(concat(context, constantTable), () => [{ name: "merge" }, OTHER])(site);
const name = token("\\w+", NAMES);

/** An action, a twin of one's own, or the same function with no twin. */
function complaint(site: Site, type: string, source: string, fn: (value: any) => unknown): Term {
  if (site.options.actions && site.random.chance(0.7)) return complaintAction(site);
  const isPlain =
    site.options.unmirrored && (site.closed || !site.options.compiled) && site.random.chance(0.5);
  return isPlain ? code(source, () => fn) : ownTwin(type, source, fn);
}

const lookup: Maker = (site) => {
  const { chance, weighted } = site.random;
  const table = weighted([
    [8, context],
    [2, constantTable],
    [1.5, merged],
    [0.5, any],
  ]);
  const key = weighted([
    [8, name],
    [2, marked(name)],
    [0.5, number],
    [0.5, any],
  ]);
  const words = complaint(site, "Missing", MISSING, missing);
  const last = omissible(site, chance(0.4) ? words : undefined, words);
  const { part, parts } = sequence(site, [table, key], (...terms) => call("lookup", ...terms, ...last));
  return { ...part, shape: { is: "tuple", items: [parts[1]!.shape, OTHER] } };
};

const toObject = (make: Maker) => mapped(make, () => [{ name: "toObject" }, OTHER]);
const row = toObject(repeated(lookup));

const within: Maker = (site) => {
  const { choose } = site.random;
  const narrowed = mapped(lookup, () => [call("pick", data(1)), OTHER]);
  const head = choose([any, constantTable, merged, narrowed, narrowed, toObject(entries), lookahead(name)]);
  const body = choose([any, lookup, row, concat(any, context)]);
  // What follows shows whether the context is put back.
  const scoped = keeping("within", 1, head, keeping("after", 1, mark, body));
  return choose([
    scoped,
    keeping("within", 1, head, body),
    concat(scoped, context),
    concat(scoped, marked(lookup)),
  ])(site);
};

/** Its loop is made as any other, and then taken apart. */
const accumulate: Maker = (site) => {
  const { chance, choose } = site.random;
  const declare = mapped(concat(context, toObject(entries)), () => [{ name: "merge" }, OTHER]);
  const narrow = mapped(lookup, () => [call("pick", data(1)), OTHER]);
  const start = choose([context, constantTable, constantTable, any]);
  const step = choose([any, concat(context, any), concat(lookup, name), declare, narrow, narrow]);
  const rounds: Maker = (inner) => repeated(step)({ ...inner, options: { ...inner.options, vague: false } });
  const { part } = sequence(site, [start, rounds], (first, loop) => {
    const [item, ...rest] = childrenOf(loop);
    const separator = "call" in loop && loop.call === "sepBy" ? rest.shift() : undefined;
    const bounds = rest[0] && "record" in rest[0] ? rest[0].record : {};
    const record = separator ? { ...bounds, separator } : bounds;
    const hasOptions = Object.keys(record).length > 0 || chance(0.2);
    return call("accumulate", first, item!, ...(hasOptions ? [{ record }] : []));
  });
  return { ...part, shape: OTHER };
};

const statedContext: Maker = (site) => ({
  ...context(site),
  term: { call: "contextOf", args: [], typeArgument: "unknown" },
});

const closing: Maker = (site) => ({
  ...wrap("echo", context)(site),
  shape: TEXT,
  write: (pen) => (site.random.chance(0.93) ? (pen.opened ?? "ab") : "b"),
});

/** A closing tag, a heredoc or an indentation: what opened the part must come again. */
const tagged: Maker = (site) => {
  const { choose } = site.random;
  const opening = choose([run, run, name, token(" *", ["", " ", "  "])]);
  const body = choose([
    concat(mark, any, mark, closing),
    concat(optional(marked(any)), mark, closing),
    repeated(concat(mark, closing)),
  ]);
  const { part, parts } = sequence(site, [opening, body], (...terms) => call("within", ...terms));
  return {
    ...part,
    shape: parts[1]!.shape,
    write(pen) {
      const opened = parts[0]!.write(pen);
      return opened + parts[1]!.write({ ...pen, opened });
    },
  };
};

/** `echo` of a parser that consumes text, and may give something other than a string. */
const twice: Maker = (site) => {
  const part = wrap("echo", site.random.choose([any, token("[ab]", ["a", "b"]), wrap("text", any)]))(site);
  return { ...part, shape: TEXT, write: (pen) => part.write(pen).repeat(2) };
};

/** What follows may make the search come back, and forget the problem of the first match. */
const shortOrLong: Maker = (site) =>
  site.random.choose([
    or(exactly("ab"), exactly("a")),
    or(exactly("a"), exactly("ab")),
    or(exactly("b"), any),
  ])(site);

const check: Maker = (site) =>
  wrap(
    "check",
    site.random.choose([any, any, number, name, run, shortOrLong]),
    complaint(site, "Fussy", FUSSY, fussy),
  )(site);

/** In "ab", only the second match of the checked part lets the rest match, so it is the search that finds a problem. */
const checkedAgain: Maker = (site) =>
  concat(
    wrap("check", or(exactly("ab"), exactly("a")), complaint(site, "Fussy", FUSSY, fussy)),
    or(exactly("b"), run),
  )(site);

export function contextual({ options, random }: Site): Kinds {
  const on = options.contextual ? 1 : 0;
  return {
    context: [2 * on, concat(context, any)],
    lookup: [10 * on, lookup],
    row: [4 * on, row],
    within: [8 * on, within],
    accumulate: [8 * on, random.choose([accumulate, concat(accumulate, context)])],
    contextOf: [on, concat(statedContext, any)],
    tagged: [6 * on, tagged],
    echo: [2 * on, twice],
    closing: [on, closing],
    check: [10 * on, check],
    checkedAgain: [2 * on, checkedAgain],
    plainComplaint: [options.unmirrored ? 10 * on : 0, closed(random.choose([check, lookup]))],
    hole: [on, wrap("hole", any)],
    strict: [on, wrap("strict", any)],
  };
}
