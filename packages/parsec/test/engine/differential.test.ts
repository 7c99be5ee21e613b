import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { build, print, randomSample, reference, type GrammarOptions } from "../reference/index.ts";
import { SCALE } from "./support.ts";

const plain = (error: p.ParseError) => ({ offset: error.offset, expected: error.expected });
const outcome = (result: any) => (result.ok ? result : plain(result.error));

/** With a limit of 3 on depth, descent hands every part more than three calls down to the search, or gives up. */
function withShallowDescent(parser: any, text: string) {
  const result = p.safeParse(parser, text, { maxDepth: 3 });
  return !result.ok && result.error.hint?.includes("maxDepth") ? p.safeParse(parser, text) : result;
}

function compare(options: GrammarOptions, firstSeed: number, grammars: number) {
  const seen = { refused: 0, accepted: 0, ambiguous: 0 };
  for (let seed = firstSeed; seed < firstSeed + grammars * SCALE; seed++) {
    const { rules, texts } = randomSample(seed, options);
    const parser = build(rules, p);
    for (const text of texts) {
      const truth = reference(parser, text);
      if (!truth) continue;
      const { values, error, prefix } = truth;
      seen[
        error ? "refused"
        : values.length > 1 ? "ambiguous"
        : "accepted"
      ]++;
      const first = error ? plain(error) : { ok: true, value: values[0] };
      const wanted = {
        first,
        shallow: first,
        all: values,
        prefix: prefix instanceof p.ParseError ? plain(prefix) : { ok: true, ...prefix },
        firstError: error && plain(error),
      };
      const [recovered] = p.parseRecovering(parser, text).errors;
      const actual = {
        first: outcome(p.safeParse(parser, text)),
        shallow: outcome(withShallowDescent(parser, text)),
        all: [...p.parseAll(parser, text)],
        prefix: outcome(p.parsePrefix(parser, text)),
        firstError: recovered && plain(recovered),
      };
      if (!isDeepStrictEqual(actual, wanted))
        expect(actual, `seed ${seed}, text ${JSON.stringify(text)}\n${print(rules)}\n`).toStrictEqual(wanted);
    }
  }
  return seen;
}

test.each([
  ["that the type checker can follow", {}, 0, 600],
  ["with filters, generators and rare regex syntax", { unmirrored: true }, 1e6, 600],
  ["with filters, and follow sets in force", { unmirrored: true, without: ["gen"] }, 2e6, 500],
  ["that are deeply nested", { unmirrored: true, depth: 5, without: ["gen", "custom"] }, 3e6, 200],
  ["of small rules that call each other", { unmirrored: true, depth: 2 }, 4e6, 500],
])(
  "the engine agrees with the reference on grammars %s",
  { timeout: 60_000 * SCALE },
  (_, options, seed, count) => {
    const seen = compare(options, seed, count);
    for (const cases of Object.values(seen)) expect(cases).toBeGreaterThan(count / 10);
  },
);
