import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import {
  build,
  buildOrRefuse,
  compareEngine,
  type GrammarOptions,
  print,
  randomSample,
} from "../reference/index.ts";
import { SCALE } from "./support.ts";

function compare(options: GrammarOptions, firstSeed: number, grammars: number) {
  const seen = { refused: 0, accepted: 0, ambiguous: 0 };
  for (let seed = firstSeed; seed < firstSeed + grammars * SCALE; seed++) {
    const { rules, texts, context } = randomSample(seed, options);
    const built = buildOrRefuse(rules);
    if ("refusal" in built) continue;
    const { parser } = built;
    for (const text of texts) {
      const { verdict, fault } = compareEngine(rules, parser, text, context && build([context], p));
      if (fault)
        expect.fail(
          `seed ${seed}: ${fault.entry}\n${print(rules)}\non ${JSON.stringify(text)}\n${fault.details}`,
        );
      if (verdict)
        seen[
          verdict.error ? "refused"
          : verdict.values.length > 1 ? "ambiguous"
          : "accepted"
        ]++;
    }
  }
  return seen;
}

test.each([
  ["that the type checker can follow", {}, 0, 300],
  ["with filters, generators and rare regex syntax", { unmirrored: true }, 1e6, 300],
  ["with filters, and follow sets in force", { unmirrored: true, without: ["gen"] }, 2e6, 250],
  ["that are deeply nested", { unmirrored: true, depth: 5, without: ["gen", "custom"] }, 3e6, 60],
  ["of small rules that call each other", { unmirrored: true, depth: 2 }, 4e6, 300],
  ["with twins and actions", { meanings: true, actions: true, depth: 2 }, 5e6, 200],
  ["with contexts and problems", { contextual: true, depth: 2 }, 6e6, 500],
  ["with contexts, filters and generators", { contextual: true, unmirrored: true, depth: 2 }, 7.1e6, 300],
])(
  "the engine agrees with the reference on grammars %s",
  { timeout: 60_000 * SCALE },
  (_, options, seed, count) => {
    const seen = compare(options, seed, count);
    for (const cases of Object.values(seen)) expect(cases).toBeGreaterThan(count / 10);
  },
);
