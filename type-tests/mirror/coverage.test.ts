// Whatever joins the grammar joins the mirror test: this fails on an export, a method or an option that is never generated.
import { expect, test } from "vitest";
import * as parsec from "../../packages/parsec/src/index.ts";
import { LIST_METHODS } from "../../packages/parsec/src/operations/lists.ts";
import { TEXT_METHODS } from "../../packages/parsec/src/operations/texts.ts";
import { childrenOf, type Term, termsIn } from "../../packages/parsec/test/reference/index.ts";
import { check } from "../harness/index.ts";
import { createBatch } from "./batch.ts";
import { ENTRY_POINTS, RUNTIME_TOOLS } from "./exports.ts";

const samples = [
  ...createBatch(0, 1500, { texts: 1 }),
  ...createBatch(0, 1000, { texts: 1, families: ["actions"] }),
];
const terms = samples.flatMap(({ rules }) => rules.flatMap(termsIn));
const nameOf = (term: Term) =>
  "call" in term ? term.call
  : "name" in term ? term.name
  : "rule" in term ? "lazy"
  : undefined;
const callsOf = (name: string) => terms.filter((term) => nameOf(term) === name);

test("every export has a generator", () => {
  const known = new Set([...terms.map(nameOf), ...ENTRY_POINTS, ...RUNTIME_TOOLS]);
  expect(Object.keys(parsec).filter((name) => !known.has(name))).toEqual([]);
  expect(Object.keys(parsec)).toEqual(expect.arrayContaining([...ENTRY_POINTS, ...RUNTIME_TOOLS]));
});

test("every member of a stand-in has a generator", () => {
  const generated = terms.flatMap((term) => term.member ?? []);
  const members = (sort: string, methods: object) =>
    ["length", ...Object.keys(methods)].map((name) => `${sort}.${name}`);
  expect(new Set(generated)).toEqual(
    new Set([...members("text", TEXT_METHODS), ...members("list", LIST_METHODS)]),
  );
});

test("parameters are taken apart in every way", () => {
  const parameters = terms.flatMap((term) => ("parameters" in term ? term.parameters : []));
  for (const pattern of [/^\{ \w+: v/, /\.\.\.v\d+ \}/, /^\[v\d+, v/, /\.\.\.v\d+\]/])
    expect(parameters).toContainEqual(expect.stringMatching(pattern));
});

/** For each combinator that takes options: the type that has them, and those that are generated. */
const OPTIONS = {
  multiple: ["p.Bounds<0, 0>", ["min", "max"]],
  sepBy: ["p.Bounds<0, 0>", ["min", "max"]],
  accumulate: ["p.Bounds<0, 0>", ["min", "max", "separator"]],
  keyword: [`p.KeywordOptions<"", true>`, ["notBefore", "caseless"]],
  operators: ["p.OperatorRow", ["prefix", "postfix", "left", "right", "build"]],
} as const;

test("every option has a generator", async () => {
  for (const [name, [, keys]] of Object.entries(OPTIONS)) {
    const inside = callsOf(name).flatMap((term) => termsIn(childrenOf(term).at(-1)!));
    const used = inside.flatMap((term) => ("record" in term ? Object.keys(term.record) : []));
    expect([...new Set(used)], name).toEqual(expect.arrayContaining([...keys]));
  }
  const lists = [...Object.values(OPTIONS), ["p.ParseOptions", ["maxDepth", "maxSteps", "context"]] as const];
  const source = [
    `import type * as p from "twintype/parsec";`,
    `type KeysOf<T> = T extends unknown ? keyof T : never;`,
    ...lists.map(([type, keys]) => `(key: KeysOf<${type}>): "${keys.join('" | "')}" => key;`),
  ];
  expect((await check("7", source.join("\n"))).diagnostics).toEqual([]);
});

test("concat has from 1 to 12 parts", () => {
  const lengths = callsOf("concat").map((term) => childrenOf(term).length);
  expect([...new Set(lengths)].sort((one, other) => one - other)).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
  ]);
});
