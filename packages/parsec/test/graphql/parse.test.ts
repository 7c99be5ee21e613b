import * as fc from "fast-check";
import { buildASTSchema, GraphQLError, parse, print, printSchema } from "graphql";
import { describe, expect, test } from "vitest";
import { graphql, parseGraphQL } from "../../src/languages/graphql/index.ts";
import { ParseError, parseAll } from "../../src/index.ts";
import { blockStrings, edges, farEscapes, mutants, wellFormed } from "./samples.ts";

function outcome(read: () => unknown): { tree?: unknown; offset?: number | undefined } {
  try {
    return { tree: read() };
  } catch (error) {
    if (error instanceof ParseError) return { offset: error.offset };
    if (error instanceof GraphQLError) return { offset: error.positions?.[0] };
    throw error;
  }
}

const ours = (text: string) => outcome(() => parseGraphQL(text));
const theirs = (text: string) => outcome(() => parse(text, { noLocation: true }));
const agree = (text: string) => expect(ours(text).tree).toStrictEqual(theirs(text).tree);

describe("beside graphql-js", () => {
  test.each([...wellFormed, ...farEscapes])("reads %s", (text) => {
    const tree = parse(text, { noLocation: true });
    expect(parseGraphQL(text)).toStrictEqual(tree);
    expect([...parseAll(graphql, text)]).toStrictEqual([tree]);
  });

  test.each(edges)("agrees on %j", agree);

  test("agrees on documents with tokens changed, and on where the error is", async () => {
    const property = fc.property(mutants, (text) => {
      const [got, wanted] = [ours(text), theirs(text)];
      expect(got.tree).toStrictEqual(wanted.tree);
      // graphql-js blames a description that is out of place, where this grammar blames what follows it.
      if (text[wanted.offset ?? 0] !== '"') expect(got.offset).toBe(wanted.offset);
    });
    await fc.assert(property, { seed: 1, numRuns: 2500 });
  });

  test("agrees on documents with their spaces left out", async () => {
    const squeezed = fc
      .tuple(mutants, fc.nat(40))
      .map(([text, at]) => text.slice(0, at) + text.slice(at).replace(/ (?=\W)|(?<=\W) /g, ""));
    await fc.assert(
      fc.property(squeezed, (text) => void agree(text)),
      { seed: 2, numRuns: 1500 },
    );
  });

  test("agrees on block strings", async () => {
    await fc.assert(
      fc.property(blockStrings, (text) => void agree(text)),
      { seed: 3, numRuns: 3000 },
    );
  });

  test.each(['{a(b:"\ud834")}', '"""\udd2a""" scalar A', "{a}#\ud834"])(
    "refuses half of a pair in %j",
    (text) => {
      expect(ours(text)).toEqual({ offset: theirs(text).offset });
    },
  );

  test("its tools take the tree", () => {
    const schema = "type Query {\n  a(b: Int = 1): [ID!]\n}";
    expect(printSchema(buildASTSchema(parseGraphQL(schema)))).toBe(schema);
    expect(print(parseGraphQL("{a(b:2)}"))).toBe("{\n  a(b: 2)\n}");
  });
});

test.each([
  ["{ a } query { b( }", "1:18: expected a name, found '}'"],
  ["type A {\n  b String\n}", "2:5: expected '(' or ':', found 'String'"],
  ["tpye A", "1:1: expected a definition, found 'tpye'"],
  ["query ($a: B = $c) { d }", "1:16: expected a constant value, found '$'"],
  ['{ a(b: "\\q") }', "1:10: expected an escape, found 'q'"],
  ['""" a', `1:6: expected '"""', found end of input`],
  ["directive @a on FEILD", "1:17: expected '|' or a directive location, found 'FEILD'"],
])("the error in %j names its place and cause", (text, message) => {
  expect(() => parseGraphQL(text)).toThrow(expect.objectContaining({ name: "ParseError", message }));
});

test("nesting is not bounded by the stack, and can be bounded by an option", () => {
  const text = `${"{a".repeat(5000)}${"}".repeat(5000)}`;
  let depth = 0;
  for (let at: any = parseGraphQL(text).definitions[0]; at.selectionSet; at = at.selectionSet.selections[0])
    depth++;
  expect(depth).toBe(5000);
  expect(() => parseGraphQL(text, { maxDepth: 100 })).toThrow(ParseError);
});

test("an error after many choices does not try them all", () => {
  const text = `{ ${"a: b(c: [true 1 null]) @d ...E ".repeat(500)}`;
  expect(ours(text)).toEqual({ offset: text.length });
});
