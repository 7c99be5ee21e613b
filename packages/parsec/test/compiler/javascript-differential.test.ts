import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { SCALE } from "../engine/support.ts";
import { build, buildOrRefuse, type GrammarOptions, print, randomSample } from "../reference/index.ts";
import { compileInMemory, outcomeOf } from "./in-memory.ts";

function compare(options: GrammarOptions, firstSeed: number, grammars: number) {
  const seen = { ownValues: 0, ownErrors: 0, valuesBeforeEngine: 0 };
  for (let seed = firstSeed; seed < firstSeed + grammars * SCALE; seed++) {
    const sample = randomSample(seed, options);
    const built = buildOrRefuse(sample.rules);
    if ("refusal" in built) continue;
    const { parse, code, obstacle, counts } = compileInMemory(built.parser);
    const context = sample.context && build([sample.context], p);
    // Without the engine, the limit on depth is the compiled code's own too.
    const limits: p.ParseOptions[] =
      obstacle ? [{ maxSteps: 20_000 }] : [{}, { maxDepth: 0 }, { maxDepth: 1 }, { maxDepth: 2 }];
    for (const text of sample.texts)
      for (const limit of limits) {
        const given = { context, ...limit };
        const wanted = outcomeOf(() => p.parse(built.parser, text, given));
        if (wanted.error?.hint === "maxSteps") continue;
        const { handedOver } = counts;
        const actual = outcomeOf(() => parse(text, given));
        // At the limit, the engine also refuses some rules that would consume nothing: one that may be empty, in an arm
        // that the next character rules out, and one that fails at once.
        const isSkippedRule = () =>
          wanted.error?.hint === "maxDepth" &&
          (code.includes("if (true) throw $.depthError") || actual.error?.offset === wanted.error.offset) &&
          isDeepStrictEqual(
            actual,
            outcomeOf(() => p.parse(built.parser, text, { context, maxDepth: limit.maxDepth! + 1 })),
          );
        if (!isDeepStrictEqual(actual, wanted) && !isSkippedRule()) {
          const details = inspect({ text, given, actual, wanted }, { depth: 12 });
          expect.fail(`seed ${seed}\n${print(sample.rules)}\n${details}`);
        }
        if (!obstacle) seen[wanted.error ? "ownErrors" : "ownValues"]++;
        else if (counts.handedOver === handedOver) seen.valuesBeforeEngine++;
      }
  }
  return seen;
}

test.each<[string, GrammarOptions, number, number]>([
  ["that the type checker can follow", {}, 0, 150],
  ["with filters, generators and rare regex syntax", { unmirrored: true }, 1e6, 100],
  ["of small rules that call each other", { unmirrored: true, depth: 2 }, 4e6, 200],
  ["that are deeply nested", { unmirrored: true, depth: 4, without: ["gen", "custom"] }, 3e6, 40],
  ["with twins and actions", { meanings: true, actions: true, depth: 2 }, 5e6, 100],
  ["with contexts and problems", { contextual: true, depth: 2 }, 6e6, 200],
])(
  "compiled JavaScript agrees with the engine on grammars %s",
  { timeout: 60_000 * SCALE },
  (_, options, seed, count) => {
    const seen = compare(options, seed, count);
    for (const cases of Object.values(seen)) expect(cases).toBeGreaterThan(count / 10);
  },
);
