// A compiled export stands in for its parser wherever one is taken.
import { expect, test } from "vitest";
import { compilers } from "../harness/index.ts";
import { compileAndCheck } from "./project.ts";

const GRAMMAR = String.raw`
const name = p.token("[a-z]+");
const param = p.action(p.after(p.string(":"), name), (key) => p.field(key, p.ofType<string>()));
export const route = p.multiple(p.or(param, p.token("[^:]+")));
export const pair = p.action(p.hole(name), p.string("="), p.or(p.string("on"), p.string("off")), (key, _, value) => ({ key, value }));
export const column = p.lookup(p.context, name);
export const LIMIT = 3;
export interface Table { id: number; name: string }
`;

const USES = String.raw`
import type { Throw } from "twintype/types";
const { route, pair, column } = compiled;
type Pair = typeof pair;
type Interpreted = typeof source.pair;
type Table = compiled.Table;
declare const table: Table, unknownText: string;

// The module's other exports
same<typeof compiled.LIMIT, 3>();

// Values
same<Status<Pair, "a=on">, "matched">();
const parsed = p.parse(pair, "a=on");
same<typeof parsed, { key: "a"; value: "on" }>();
const safe = p.safeParse(pair, "a=on");
same<Extract<typeof safe, { ok: true }>["value"], typeof parsed>();
same<p.ParseAll<Pair, "a=on">, [typeof parsed]>();
same<p.Output<Pair>, { key: string; value: "on" | "off" }>();
same<p.Parsed<Pair, string>, p.Output<Pair>>();
same<p.Parsed<Pair, any>, p.Parsed<Interpreted, any>>();
same<p.Parsed<Pair, never>, never>();
same<p.Parsed<Pair, "a=on" | "b=off">, { key: "a"; value: "on" } | { key: "b"; value: "off" }>();
same<p.Parsed<Pair | typeof route, "a=on">, typeof parsed | ["a=on"]>();
same<p.Fields<p.Parsed<typeof route, "/users/:id/:tab">>, { id: string; tab: string }>();

// Mistakes and completions
same<Status<Pair, "a=">, "mismatched">();
same<p.Parse<Pair, "a">, Throw<"1:2: expected '='">>();
same<p.Checked<Pair, "a=on">, "a=on">();
same<p.Checked<Pair, "a=on" | "a">, p.Checked<Interpreted, "a=on" | "a">>();
same<Exclude<p.Checked<Pair, "a=o">, Throw>, "a=on" | "a=off">();
same<p.Checked<Pair, "a=o">, p.Checked<Interpreted, "a=o">>();

// Contexts
same<Status<typeof column, "id", Table>, "matched">();
const found = p.parse(column, "id", { context: table });
same<typeof found, ["id", number]>();
same<Status<typeof column, "nmae", Table>, "handed over">();
same<p.Checked<typeof column, "nmae", Table>, p.Checked<typeof source.column, "nmae", Table>>();
same<Exclude<p.Checked<typeof column, "na", Table>, Throw>, "name">();
same<p.Parsed<typeof column, "id", Table | { id: 1 }>, ["id", number] | ["id", 1]>();
same<p.Parse<typeof column, "id", Table | { b: 1 }>, p.Parse<typeof source.column, "id", Table | { b: 1 }>>();
same<p.Parse<typeof column, "id", any>, p.Parse<typeof source.column, "id", any>>();
same<p.Parse<typeof column, "id", unknown>, p.Parse<typeof source.column, "id", unknown>>();
same<p.Parse<typeof column, "id", never>, p.Parse<typeof source.column, "id", never>>();
same<p.Parse<typeof column, "id">, p.Parse<typeof source.column, "id">>();

// Holes
same<Status<Pair, ~#{string}=on~>, "matched">();
const withHole = p.parse(pair, ~#{unknownText}=on~);
same<typeof withHole, { key: string; value: "on" }>();
same<p.Parse<Pair, ~a=#{string}~>, p.Parse<Interpreted, ~a=#{string}~>>();
same<p.Parse<typeof route, ~/#{string}/:id~>, p.Parse<typeof source.route, ~/#{string}/:id~>>();

// Inside another grammar
const pairs = p.multiple(p.after(p.string(";"), pair));
same<p.Parse<typeof pairs, ";a=on">, [typeof parsed]>();
const [strict, named] = [p.strict(pair), p.rule("named", pair)] as const;
same<p.Parse<typeof strict, "a=on"> | p.Parse<typeof named, "a=on">, typeof parsed>();
same<p.Parse<p.Grammar<Pair>, "a=on">, typeof parsed>();
const plain: p.Parser<{ key: string }> = pair;

// Generic wrappers
function read<const Text extends string>(text: p.Checked<Pair, Text>): p.Parsed<Pair, Text> { return p.parse(pair, text); }
function readAgain<const Text extends string>(text: p.Checked<Pair, Text>) { return read<Text>(text); }
const again = readAgain("a=on");
same<typeof again, typeof parsed>();
declare function readWith<P extends p.Parser, const Text extends string, C>(parser: P, text: p.Checked<P, Text, C>, context: C): p.Parsed<P, Text, C>;
const general = readWith(column, "id", table);
same<typeof general, ["id", number]>();
read("a");
`
  .replaceAll("~", "`")
  .replaceAll("#", "$");

test.each(compilers)("a compiled parser stands in for its source on TypeScript %s", async (compiler) => {
  const { errors } = await compileAndCheck(compiler, GRAMMAR, USES);
  expect(errors).toEqual([expect.stringMatching(/^read\("a"\);.*1:2: expected '='/)]);
});

test("so does one whose export is annotated as Parser", async () => {
  const erased = ["route", "pair", "column"].map((name) => `export const ${name}Erased: p.Parser = ${name};`);
  const uses = USES.replace(
    "{ route, pair, column }",
    "{ routeErased: route, pairErased: pair, columnErased: column }",
  );
  const { errors, declaration } = await compileAndCheck("7", GRAMMAR + erased.join("\n"), uses);
  expect(errors).toEqual([expect.stringMatching(/^read\("a"\);.*1:2: expected '='/)]);
  expect(declaration).not.toContain('(typeof $source)["pairErased"]');
});
