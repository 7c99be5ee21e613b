// The checker's regexes against RegExp: the same matches and groups, and the same sources refused.
//
//   REGEX_CASES=10000 MIRROR_SEED=7 npm test -- regex
import { describe, expect, test } from "vitest";
import { check, compilers } from "../harness/index.ts";
import { randomRegex, type RegexSample } from "./random-regex.ts";
import { type Case, judge } from "./verdicts.ts";

const BATCH = 200;
const WANTED = Number(process.env["REGEX_CASES"] ?? BATCH);
const SEED = Number(process.env["MIRROR_SEED"] ?? 0) * 1_000_000;

function compile({ source, flags }: RegexSample): RegExp | undefined {
  try {
    return new RegExp(source, `${flags}y`);
  } catch {
    return undefined;
  }
}

const argumentsOf = ({ source, flags }: RegexSample) => `${JSON.stringify(source)}, "${flags}"`;

/** Every other case starts one character in, so that anchors and boundaries have something behind them. */
function casesOf(sample: RegexSample, index: number): Case[] {
  const regex = compile(sample)!;
  const lead = ["", "a", "", "\n"][index % 4]!;
  return sample.texts.map((tail) => {
    const text = lead + tail;
    regex.lastIndex = lead.length;
    const match = regex.exec(text);
    const value = [lead, match ? [...match] : undefined, text.slice(match ? regex.lastIndex : lead.length)];
    return {
      title: `/${sample.source}/${sample.flags} after "${lead}"`,
      parser: `r${index}`,
      text,
      outcome: { value },
    };
  });
}

function declare(sample: RegexSample, index: number): string {
  const lead = JSON.stringify(["", "a", "", "\n"][index % 4]);
  return `const r${index} = p.concat(p.string(${lead}), p.optional(p.regex(${argumentsOf(sample)})), p.token("[^]*"));`;
}

const batches = Array.from({ length: Math.ceil(WANTED / BATCH) }, (_, index) => SEED + index * BATCH);

describe.each(batches)("random regexes from seed %i", (seed) => {
  const samples = Array.from({ length: BATCH }, (_, index) => randomRegex(seed + index));
  const valid = samples.filter(compile);
  const invalid = samples.filter((sample) => !compile(sample));
  const cases = valid.flatMap(casesOf);

  test.each(compilers)("TypeScript %s matches as RegExp does", async (compiler) => {
    const matched = cases.filter(({ outcome }) => "value" in outcome && (outcome.value as unknown[])[1]);
    expect(matched.length / cases.length).toBeGreaterThan(0.4);
    const { disagreements, fallbacks } = await judge(compiler, valid.map(declare).join("\n"), cases);
    expect(disagreements.slice(0, 5).join("\n\n")).toBe("");
    // The samples have \p, lookbehind, case folding beyond ASCII and halves of pairs on purpose.
    expect(fallbacks.length / cases.length, fallbacks.slice(0, 30).join("\n")).toBeLessThan(0.25);
  });

  test("an invalid source is a compile error with its position, or falls back", async () => {
    const lines = invalid.map((sample) => `{ const r = p.token(${argumentsOf(sample)}); }`);
    const probes = invalid.map((sample) => `p.IsExact<p.TokenParser<${argumentsOf(sample)}>, "">`);
    const source = [
      `import * as p from "twintype/parsec";`,
      ...lines,
      `const none: false = null! as ${probes.join(" | ")};`,
    ];
    const { diagnostics } = await check("7", source.join("\n"));
    for (const { message } of diagnostics) expect(message).toMatch(/Throw<"\d+:\d+: invalid regex: \S/);
    const missed = lines.filter((_, index) => !diagnostics.some(({ line }) => line === index + 2));
    expect(invalid.length).toBeGreaterThan(10);
    expect(missed.length / invalid.length, missed.join("\n")).toBeLessThan(0.3);
  });
});
