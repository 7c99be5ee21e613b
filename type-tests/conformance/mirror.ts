// The mirror test on more seeds than `npm test` has time for.
//
//   node type-tests/conformance/mirror.ts
import { createBatch } from "../mirror/batch.ts";
import { describe, judge } from "../mirror/judge.ts";

const FIRST_SEEDS = [10_000, 11_000, 12_000, 13_000, 14_000, 15_000];

let passed = 0;
let failed = 0;
for (const seed of FIRST_SEEDS) {
  const { cases, violations } = await judge("7", createBatch(seed, 1000, { texts: 8 }));
  for (const violation of violations.slice(0, 3))
    console.error(`Seed ${violation.sample.seed}, ${describe(violation)}\n`);
  const isBroken = ({ sample, text }: (typeof cases)[number]) =>
    violations.some((each) => each.sample === sample && (each.text ?? text) === text);
  passed += cases.filter((item) => !isBroken(item)).length;
  failed += violations.length;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
