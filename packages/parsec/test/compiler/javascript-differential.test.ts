import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { SCALE } from "../engine/support.ts";
import {
  build,
  buildOrRefuse,
  createRandom,
  type GrammarOptions,
  print,
  randomSample,
} from "../reference/index.ts";
import { compileInMemory, outcomeOf } from "./in-memory.ts";
import { ALPHABET, nearlyDecided } from "./nearly-decided.ts";

function compare(options: GrammarOptions, firstSeed: number, grammars: number) {
  const seen = { ownValues: 0, ownErrors: 0, valuesBeforeEngine: 0 };
  for (let seed = firstSeed; seed < firstSeed + grammars * SCALE; seed++) {
    const sample = randomSample(seed, options);
    const built = buildOrRefuse(sample.rules);
    if ("refusal" in built) continue;
    const { parse, obstacle, counts } = compileInMemory(built.parser);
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
        if (!isDeepStrictEqual(actual, wanted)) {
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

test("it agrees on grammars that are only just decided, or just not", { timeout: 60_000 * SCALE }, () => {
  const seen = { alone: 0, beforeEngine: 0, values: 0, tooDeep: 0 };
  for (let seed = 0; seed < 400 * SCALE; seed++) {
    const parser = nearlyDecided(seed);
    const { parse, obstacle } = compileInMemory(parser);
    seen[obstacle ? "beforeEngine" : "alone"]++;
    const random = createRandom(seed);
    // A text is made longer only while its error is near its end, which leads to the deep corners of the grammar.
    const texts = [""];
    for (let count = 0; count < 150 && texts.length > 0; count++) {
      const text = texts.splice(random.below(texts.length), 1)[0]!;
      const given = {
        context: random.choose([undefined, { a: 1, ab: 2 }]),
        maxDepth: random.choose([0, 1, 2, 99, 99]),
      };
      const [actual, wanted] = [
        outcomeOf(() => parse(text, given)),
        outcomeOf(() => p.parse(parser, text, given)),
      ];
      if (!isDeepStrictEqual(actual, wanted))
        expect.fail(
          `seed ${seed}\n${p.toEbnf(parser)}\n${inspect({ text, given, actual, wanted }, { depth: 12 })}`,
        );
      if (!obstacle && !wanted.error) seen.values++;
      if (!obstacle && wanted.error?.hint === "maxDepth") seen.tooDeep++;
      if ((wanted.error?.offset ?? text.length) >= text.length - 2)
        texts.push(...ALPHABET.map((next) => text + next));
    }
  }
  for (const cases of Object.values(seen)) expect(cases).toBeGreaterThan(80);
});
