// Instantiation counts are the same on every machine, so these budgets hold what the benchmark reached.
import { describe, expect, test } from "vitest";
import { check, type Compiler, compilers } from "../harness/index.ts";
import { MAIN_JOB, parsing, parsingExactly, usersDocument, WAYS } from "./documents.ts";

const IMPORTS = `import * as p from "twintype/parsec";
import { json, parseJson } from "twintype/parsec/json";
import { expression, toPostfix } from "twintype/parsec/expression";
import type { JsonValue, Throw } from "twintype/types";
import { expectTypeOf } from "expect-type";
`;
const literal = JSON.stringify;

async function cost(compiler: Compiler, source: string): Promise<number> {
  const { diagnostics, instantiations } = await check(compiler, source);
  expect(diagnostics.map(({ message }) => message.slice(0, 300))).toEqual([]);
  return instantiations;
}

describe.skipIf(process.env["TWINTYPE_SOURCE"])("budgets, on the built declarations", () => {
  test("a short literal costs little", async () => {
    expect(await cost("7", MAIN_JOB)).toBeLessThan(6350);
    expect(await cost("7", parsing("1", "interpreted"))).toBeLessThan(11_500);
    expect(await cost("7", parsing("1"))).toBeLessThan(1500);
  });

  test.each([
    [10, "interpreted", 38.5],
    [100, "interpreted", 25],
    [320, "interpreted", 23.5],
    [320, "compiled", 18],
  ] as const)("JSON with %i users, %s, costs under %i a character", async (count, way, budget) => {
    const text = usersDocument(count);
    const [fixed, total] = await Promise.all([cost("7", parsing("1", way)), cost("7", parsing(text, way))]);
    expect((total - fixed) / text.length).toBeLessThan(budget);
  });
});

test.each(WAYS)("100 KB of JSON is exact, %s", async (way) => {
  await cost("7", parsingExactly(usersDocument(1000), way));
});

test.each(compilers)("10 KB of JSON is exact on TypeScript %s", async (compiler) => {
  for (const way of WAYS) await cost(compiler, parsingExactly(usersDocument(100), way));
});

test.each(["6", "7"] as const)("depth does not grow with nesting on TypeScript %s", async (compiler) => {
  await cost(
    compiler,
    `${IMPORTS}
    const arrays = parseJson(${literal(`${"[".repeat(1000)}7${"]".repeat(1000)}`)});
    expectTypeOf(arrays${"[0]".repeat(1000)}).toEqualTypeOf<7>();
    const [interpreted] = p.parse(p.concat(json), ${literal(`${"[".repeat(1000)}7${"]".repeat(1000)}`)});
    expectTypeOf(interpreted${"[0]".repeat(1000)}).toEqualTypeOf<7>();
    const objects = parseJson(${literal(`${'{"a":'.repeat(300)}7${"}".repeat(300)}`)});
    expectTypeOf(objects${".a".repeat(300)}).toEqualTypeOf<7>();
    expectTypeOf(toPostfix("${"-(1+".repeat(120)}1${")".repeat(120)}")).toEqualTypeOf<"${"1 ".repeat(120)}1${" + neg".repeat(120)}">();
    const sum = p.parse(expression, "${"1+".repeat(150)}1");
    type Kind<Tree> = Tree extends { type: infer Name } ? Name : never;
    expectTypeOf<Kind<typeof sum>>().toEqualTypeOf<"binary">();
    const long = p.token("${"ab".repeat(300)}[${"a-c\\\\d".repeat(100)}]${"(x".repeat(120)}${")".repeat(120)}");
    expectTypeOf<p.IsExact<typeof long, "${"ab".repeat(300)}1${"x".repeat(120)}">>().toEqualTypeOf<true>();`,
  );
});

test("an error at the end of 32 KB has its position", async () => {
  const text = `${usersDocument(320).slice(0, -2)}𝄪`;
  const message = `1:${text.length - 1}: expected ',' or ']'`;
  await cost(
    "7",
    `${IMPORTS}expectTypeOf<p.Parse<typeof json, ${literal(text)}>>().toEqualTypeOf<Throw<"${message}">>();`,
  );
});

test("past the budget, a literal gets the ordinary output and no error", async () => {
  await cost(
    "7",
    `${IMPORTS}
    expectTypeOf(parseJson("[${"1,".repeat(500_000)}1]")).toEqualTypeOf<JsonValue>();
    const endless = p.text(p.concat(p.multiple(p.multiple(p.or(p.string("a"), p.token("a|b")))), p.string("c")));
    expectTypeOf(p.parse(endless, "${"a".repeat(40)}")).toEqualTypeOf<string>();
    expectTypeOf<p.IsExact<typeof endless, "${"a".repeat(40)}">>().toEqualTypeOf<false>();
    const many = p.multiple(p.string("a"));
    expectTypeOf(p.parse(many, "${"a".repeat(10_500)}")).toEqualTypeOf<"a"[]>();`,
  );
});

test("a scope that grows at each merge is exact, and falls back once it is too costly", async () => {
  const names = (count: number) => Array.from({ length: count }, (_, index) => `k${index};`).join("");
  await cost(
    "7",
    `${IMPORTS}
    const scope = p.action(p.token("\\\\w+"), p.string(";"), (name) => p.toObject([[name, 1]]));
    const scopes = p.map(p.concat(scope, p.multiple(p.concat(scope))), p.foldLeft(p.merge));
    expectTypeOf(p.parse(scopes, "${names(450)}").k449).toEqualTypeOf<1>();
    expectTypeOf<p.IsExact<typeof scopes, "${names(800)}">>().toEqualTypeOf<false>();
    expectTypeOf<p.IsExact<typeof scopes, "${names(1200)}">>().toEqualTypeOf<false>();`,
  );
});

test("a list that is copied for each item is exact while it is short, and then an array", async () => {
  await cost(
    "7",
    `${IMPORTS}
    const list = p.map(p.concat(p.string("a"), p.optional(() => list)), p.flat);
    expectTypeOf(p.parse(list, "${"a".repeat(900)}").length).toEqualTypeOf<900>();
    expectTypeOf(p.parse(list, "${"a".repeat(3000)}")).toEqualTypeOf<"a"[]>();`,
  );
});

test.each(WAYS)("a long list keeps its order, %s", async (way) => {
  const numbers = Array.from({ length: 2150 }, (_, index) => index);
  await cost("7", parsingExactly(literal(numbers), way));
});

test("a string with very many escapes is exact, or falls back in time", async () => {
  const [value, longer] = [2500, 8000].map((count) => literal("ab\n".repeat(count)));
  await cost(
    "7",
    `${IMPORTS}
    expectTypeOf(parseJson(${literal(value)})).toEqualTypeOf<${value}>();
    expectTypeOf(parseJson(${literal(longer)})).toEqualTypeOf<JsonValue>();
    expectTypeOf(p.parse(p.concat(json), ${literal(longer)})).toEqualTypeOf<[JsonValue]>();`,
  );
});

test("a costly action spends the budget, and falls back in time", async () => {
  const text = Array.from({ length: 9000 }, (_, index) => `k${index}`).join();
  await cost(
    "7",
    `${IMPORTS}
    const item = p.action(p.token("\\\\w+"), (name) => p.merge([{ name }, { rank: 1 }]));
    expectTypeOf(p.parse(p.sepBy(item, p.string(",")), "${text}")).toEqualTypeOf<{ name: string; rank: 1 }[]>();`,
  );
});
