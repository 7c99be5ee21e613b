// The mirror test on more seeds than `npm test` has time for.
//
//   node type-tests/conformance/mirror.ts
import { addTo, createBatch, type Tally } from "../mirror/batch.ts";
import { shortfalls } from "../mirror/floors.ts";
import { describe, judge } from "../mirror/judge.ts";

const FIRST_SEEDS = [10_000, 11_000, 12_000, 13_000, 14_000, 15_000];

const tally: Tally = {};
let passed = 0;
let failed = 0;
for (const seed of FIRST_SEEDS) {
  const findings = await judge("7", createBatch(seed, 1000, { texts: 3 }));
  addTo(tally, findings);
  const { cases, violations } = findings;
  for (const violation of violations.slice(0, 3))
    console.error(`Seed ${violation.sample.seed}, ${describe(violation)}\n`);
  const isBroken = ({ sample, text }: (typeof cases)[number]) =>
    violations.some((each) => each.sample === sample && (each.text ?? text) === text);
  passed += cases.filter((item) => !isBroken(item)).length;
  failed += violations.length;
}
for (const line of shortfalls(tally, "large")) {
  console.error(line);
  failed++;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
