// The compiler walks a type that holds an object literal's type, and overflows if it is deep. Every shipped twin and
// helper must leave such a value unwalked, and must not make one of plain parts.
import { expect, test } from "vitest";
import { check } from "../harness/index.ts";

/** Ways to wrap the value of `inner` once more. The text of each is `k(…)`. */
const WRAPPERS = {
  concat: `p.concat(k, inner)`,
  span: `p.span(p.after(k, inner))`,
  node: `p.map(p.concat(k, inner), p.node("n", ["k", "c"]))`,
  pick: `p.map(p.concat(k, p.concat(inner)), p.pick(1))`,
  toObject: `p.map(p.multiple(p.concat(k, inner)), p.toObject)`,
  foldLeft: `p.map(p.concat(k, p.multiple(p.concat(inner))), p.foldLeft(p.node("n", ["k", "c"])))`,
  foldRight: `p.map(p.concat(p.multiple(k), inner), p.foldRight(p.node("n", ["k", "c"])))`,
  object: `p.action(k, inner, (k, c) => ({ k, c }))`,
  list: `p.action(k, inner, (k, c) => [k, c])`,
  "list in an object": `p.action(k, inner, (k, c) => ({ args: [k, c], first: p.at([k], k) }))`,
  twin: `p.map(p.concat(k, inner), p.action((k, c) => ({ k, c })))`,
  merge: `p.action(k, inner, (k, c) => p.merge([{ k }, { c }]))`,
  compact: `p.action(k, inner, (k, c) => p.compact({ k, c }))`,
  flat: `p.action(k, inner, (k, c) => p.flat([k, [{ c }]]))`,
  each: `p.action(k, p.multiple(inner), (_, c) => p.each(c, (item) => [item]))`,
  when: `p.action(k, inner, (_, c) => p.when(c, (c) => ({ c })))`,
  match: `p.action(k, inner, (_, c) => p.match(c, { a: () => 1 }, () => ({ c })))`,
  at: `p.action(k, inner, (_, c) => [p.at({ c }, "c"), p.at(c, "absent"), p.at(c, c)])`,
  equals: `p.action(k, inner, (k, c) => [c, p.equals(c, k)])`,
  collect: `p.action(k, inner, (_, c) => p.collect({ c }))`,
  texts: `p.action(k, inner, (_, c) => [c, p.join([c]), p.toNumber(c), p.toCharacter(c)])`,
  key: `p.action(k, inner, (k, c) => [c, p.toObject([[c, k]])])`,
  dictionary: `p.action(k, inner, (k, c) => p.toObject([[k.replaceAll("", ""), c]]))`,
  spread: `p.action(k, p.action(inner, (c) => ({ c })), (k, node) => ({ ...node, k }))`,
  "open spread": `p.action(k, inner, (k, c) => ({ ...p.toObject([[k, c]]), z: 0 }))`,
  methods: `p.action(k, p.multiple(inner), (_, c) => c.filter((item) => item).slice(0).map((item) => [item]).at(0))`,
  "flat list": `p.action(k, p.multiple(p.concat(p.concat(inner))), (_, c) => c.flat())`,
  reduce: `p.action(k, p.multiple(inner), (_, c) => c.reduce((total, item) => [total, item], 0))`,
  tests: `p.action(k, p.multiple(inner), (_, c) => [c, c.includes(c), c.join(), p.both(c, c), p.kindOf(c)])`,
  keys: `p.action(k, inner, (_, c) => [p.entries({ c }), p.has(c, "c"), p.keys(c)])`,
  mapValues: `p.action(k, inner, (_, c) => p.mapValues({ c }, (value) => value))`,
  filter: `p.filter(p.concat(k, inner), p.action((k) => p.equals(k, "k")), "a k")`,
  check: `p.check(p.concat(k, inner), p.action((_, c) => c))`,
  within: `p.within(p.concat(k, inner), p.context)`,
  table: `p.lookup(p.action(k, inner, (_, c) => ({ "": c })), p.string(""))`,
  name: `p.lookup(k, inner)`,
};

const TEXT = JSON.stringify(`${"k(".repeat(110)}x${")".repeat(110)}`);

function grammar(leaf: string, wrapper: string, assertion: string): string {
  return `void function () {
    const inner = p.surround(p.string("("), () => tree, p.string(")"));
    const tree = p.or(p.map(p.string("x"), p.constant(${leaf})), ${wrapper});
    expectTypeOf<p.IsExact<typeof tree, ${TEXT}>>().toEqualTypeOf<true>();
    const value = p.parse(tree, ${TEXT});
    ${assertion};
  };`.replaceAll("\n", "");
}

const PRELUDE = `import * as p from "twintype/parsec"; import { expectTypeOf } from "expect-type"; const k = p.string("k");`;

test.each([
  ["an object literal", "{ z: [1] }", "expectTypeOf<keyof p.Fields<typeof value>>().toBeNever()"],
  ["a number", "1", "expectTypeOf<typeof value extends { absent: 1 } ? 1 : 0>().toEqualTypeOf<0>()"],
])("110 levels of each twin around %s are exact", async (_, leaf, assertion) => {
  const lines = Object.values(WRAPPERS).map((wrapper) => grammar(leaf, wrapper, assertion));
  const { diagnostics } = await check("7", [PRELUDE, ...lines].join("\n"));
  const names = Object.keys(WRAPPERS);
  expect(diagnostics.map(({ line, message }) => `${names[line - 2]}: ${message.slice(0, 80)}`)).toEqual([]);
});

test("folds that are not known exactly may be nested", async () => {
  const { diagnostics } = await check(
    "7",
    `${PRELUDE}
    declare const on: boolean, words: string[];
    const powers = p.operators(k, [{ right: p.string("^"), build: on ? p.join : undefined }]);
    const power = p.parse(powers, "${"k^".repeat(40)}k");
    expectTypeOf<Exclude<typeof power, string>["left"]>().toEqualTypeOf<"k">();

    const pair = p.node({ kind: "pair" }, ["left", "right"]);
    const steps = p.map(p.string(")"), p.constant(words));
    const wide = p.or(k, p.map(p.concat(p.after(p.string("("), () => wide), steps), p.foldLeft(pair)));
    expectTypeOf(p.parse(wide, "${"(".repeat(40)}k${")".repeat(40)}")).toBeUnknown();

    const stepless = p.map(p.concat(k, p.optional(p.multiple(k, { min: 1 }))), p.foldLeft(pair));
    expectTypeOf(p.parse(stepless, "k")).toEqualTypeOf<"k">();
    expectTypeOf<Exclude<ReturnType<typeof called>, "k">["right"]>().toEqualTypeOf<string>();
    const called = () => p.foldLeft(pair)(["k", words] as ["k", string[]]);`,
  );
  expect(diagnostics).toEqual([]);
});

test("a union of names in one grammar does not make the nodes of another walked", async () => {
  const { diagnostics } = await check(
    "7",
    `${PRELUDE}
    declare const on: boolean;
    p.parse(p.map(p.concat(k), p.node("n", on ? [null, "z"] : ["k", "c"])), String());
    ${grammar("1", WRAPPERS.node, "expectTypeOf<typeof value extends { absent: 1 } ? 1 : 0>().toEqualTypeOf<0>()")}`,
  );
  expect(diagnostics).toEqual([]);
});

test("a long fold may read the field that its last step made", async () => {
  const { diagnostics } = await check(
    "7",
    `${PRELUDE}
    const step = p.action((earlier, name) => p.field(name, p.at(earlier, "fieldName")));
    const last = p.parse(p.map(p.concat(k, p.multiple(k)), p.foldLeft(step)), "${"k".repeat(100)}");
    expectTypeOf(last.fieldType).toEqualTypeOf<"k">();`,
  );
  expect(diagnostics).toEqual([]);
});

test("a merged object keeps no hold on the values that it left out", async () => {
  const dropping = `p.action(k, inner, p.map(p.string(""), p.constant({})), (k) => p.compact({ k }))`;
  const source = grammar("1", dropping, `expectTypeOf(value).toEqualTypeOf<{ k: "k" }>()`);
  expect((await check("7", PRELUDE + source)).diagnostics).toEqual([]);
});
