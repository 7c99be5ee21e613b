// The checker refuses the regexes that RegExp refuses. Valid ones are a family of the mirror test.
import { expect, test } from "vitest";
import { check } from "../harness/index.ts";
import { isValid, randomRegex, type RegexSample } from "./random-regex.ts";

const argumentsOf = ({ source, flags }: RegexSample) => `${JSON.stringify(source)}, "${flags}"`;
const samples = Array.from({ length: 300 }, (_, seed) => randomRegex(seed));
const invalid = samples.filter((sample) => !isValid(sample));

test("an invalid source is a compile error with its position, or falls back", async () => {
  const lines = invalid.map((sample) => `{ const r = p.token(${argumentsOf(sample)}); }`);
  const probes = invalid.map(
    (sample) => `{ const _: false = null! as p.IsExact<p.TokenParser<${argumentsOf(sample)}>, "">; }`,
  );
  const source = [`import * as p from "twintype/parsec";`, ...lines, ...probes];
  const { diagnostics } = await check("7", source.join("\n"));
  for (const { message, line } of diagnostics)
    expect(message, source[line - 1]).toMatch(/Throw<"\d+:\d+: invalid regex: \S/);
  const missed = lines.filter((_, index) => !diagnostics.some(({ line }) => line === index + 2));
  expect(invalid.length).toBeGreaterThan(10);
  expect(missed.length / invalid.length, missed.join("\n")).toBeLessThan(0.3);
});
