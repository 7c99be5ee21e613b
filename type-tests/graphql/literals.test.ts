import { deepStrictEqual } from "node:assert";
import * as fc from "fast-check";
import { parse } from "graphql";
import { parseGraphQL } from "twintype/parsec/graphql";
import { expect, test } from "vitest";
import { blockStrings, edges, mutants, wellFormed } from "../../packages/parsec/test/graphql/samples.ts";
import { github } from "./everyday.ts";
import { judgeLiterals } from "./literals.ts";

const EXACT = { fallbacks: [], disagreements: [] };

test("the checker gives graphql-js's tree, or the runtime's error", async () => {
  const changed = await fc.sample(mutants, { seed: 1, numRuns: 40 });
  const blocks = await fc.sample(blockStrings, { seed: 1, numRuns: 60 });
  expect(await judgeLiterals("7", [...wellFormed, ...edges, ...changed, ...blocks])).toEqual(EXACT);
});

test("so it does where the compiler counts UTF-16 units", async () => {
  const block = '"""𝄪\n\t 𝄪\n  a""" scalar A';
  const texts = [block, `${block} 𝄪`, ...edges.filter((text) => text.includes("𝄪"))];
  expect(await judgeLiterals("6", texts)).toEqual(EXACT);
});

test("GitHub's schema has the same tree at run time", () => {
  deepStrictEqual(parseGraphQL(github), parse(github, { noLocation: true }));
});
