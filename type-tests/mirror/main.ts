// Runs the mirror test on any number of cases, and prints each kind of violation as a small case.
// docs/mirror-test.md says what it compares. With TWINTYPE_SOURCE=1 it reads the source, so a change needs no build.
//
//   TWINTYPE_SOURCE=1 node type-tests/mirror/main.ts --cases 1000
//
//   --cases N        Runs until the compiler has judged that many.
//   --seed N         Starts at that seed, and by default at a random one. A seed is one grammar, so `--cases 1` repeats it.
//   --compiler V     5.9, 6, 7, or `none` to compare only the engine and the reference.
//   --compiled       Tests what `twintype compile` writes: half of a batch as one module, and each of the rest alone.
//   --family NAME    Keeps to that family. It may be repeated.
//   --texts N        The most texts for one grammar. More make a case cheaper. Faults are mostly in rare forms of
//                    grammar, so fewer search harder.
//   --show N         How many violations to shrink and print.
//   --imprecise      Also prints each case that fell back or was widened. An `Output` of `unknown` or `any` is a fallback.
//   --progress FILE  Saves the counts after each thousand cases. With the same file, a stopped run goes on.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { compilers } from "../harness/index.ts";
import { addTo, createBatch, type Seeded, type Tally } from "./batch.ts";
import { FAMILIES, type Family } from "./families.ts";
import { describe, judge, type Violation } from "./judge.ts";
import { shrink } from "./shrink.ts";

const { values } = parseArgs({
  options: {
    cases: { type: "string", default: "1000" },
    seed: { type: "string" },
    compiler: { type: "string", default: "7" },
    compiled: { type: "boolean", default: false },
    family: { type: "string", multiple: true },
    texts: { type: "string", default: "8" },
    show: { type: "string", default: "3" },
    imprecise: { type: "boolean", default: false },
    progress: { type: "string" },
  },
});

function wholeNumber(option: string, text: string, least: number): number {
  if (!/^\d+$/.test(text) || Number(text) < least)
    throw new Error(`--${option} must be a whole number from ${least} up`);
  return Number(text);
}

function oneOf<Choice extends string>(option: string, text: string, choices: readonly Choice[]): Choice {
  if (!choices.includes(text as Choice)) throw new Error(`--${option} must be one of ${choices.join(", ")}`);
  return text as Choice;
}

/** Cases in one run of the compiler. Its memory grows with each. */
const BATCH = values.compiled ? 2500 : 1000;
const wanted = wholeNumber("cases", values.cases, 1);
const shown = wholeNumber("show", values.show, 0);
const choice = oneOf("compiler", values.compiler, [...compilers, "none"]);
const compiler = choice === "none" ? undefined : choice;
const options = {
  texts: wholeNumber("texts", values.texts, 1),
  families: values.family?.map((name) => oneOf("family", name, Object.keys(FAMILIES) as Family[])),
};

interface Progress {
  firstSeed: number;
  nextSeed: number;
  tally: Tally;
  /** The seeds of each kind of violation. */
  violations: Record<string, number[]>;
}

function readProgress(): Progress {
  if (values.progress && existsSync(values.progress))
    return JSON.parse(readFileSync(values.progress, "utf8"));
  const seed =
    values.seed === undefined ? Math.floor(Math.random() * 1e9) : wholeNumber("seed", values.seed, 0);
  return { firstSeed: seed, nextSeed: seed, tally: {}, violations: {} };
}

const progress = readProgress();
const done = () => progress.tally.all?.[compiler ? "judged" : "cases"] ?? 0;
const violations: Violation<Seeded>[] = [];
while (done() < wanted) {
  const samples = createBatch(progress.nextSeed, Math.min(BATCH, wanted - done()), options);
  const findings = await judge(compiler, samples, { isCompiled: values.compiled });
  addTo(progress.tally, findings);
  violations.push(...findings.violations);
  for (const { sample, kind } of findings.violations)
    progress.violations[kind] = [...new Set([...(progress.violations[kind] ?? []), sample.seed])];
  progress.nextSeed = samples.at(-1)!.seed + 1;
  if (values.progress) writeFileSync(values.progress, JSON.stringify(progress, null, 2));
  if (wanted > BATCH) console.error(`${done()} cases, ${progress.tally.all?.violations} violations`);
  if (values.imprecise)
    for (const { sample, text, knowledge } of findings.cases)
      for (const about of ["Parse", "Output"].filter((each) => (knowledge[each] ?? "exact") !== "exact"))
        console.log(
          `${describe({ sample, text, kind: `${about}: ${knowledge[about]}`, details: `seed ${sample.seed}` })}\n`,
        );
}

// The smallest violation of each grammar, with the first of each kind before the second of any.
const length = (violation: Violation) => describe({ ...violation, details: "" }).length;
const largestFirst = violations.toSorted((one, other) => length(other) - length(one));
const bySeed = [...new Map(largestFirst.map((each) => [each.sample.seed, each])).values()].sort(
  (one, other) => length(one) - length(other),
);
const rank = (violation: Violation<Seeded>) =>
  bySeed.filter(({ kind }) => kind === violation.kind).indexOf(violation);
for (const violation of bySeed.toSorted((one, other) => rank(one) - rank(other)).slice(0, shown))
  console.log(
    `Seed ${violation.sample.seed}, ${describe(await shrink(compiler, violation, values.compiled))}\n`,
  );

const { all, ...byFamily } = progress.tally;
console.table({ ...byFamily, all });
if (all?.compiled)
  console.log(`${((100 * all.handedOver) / all.compiled).toFixed(1)}% of the valid texts hand over.`);
console.log(`Seeds ${progress.firstSeed} to ${progress.nextSeed - 1}.`);
for (const [kind, seeds] of Object.entries(progress.violations))
  console.log(`${kind}: seeds ${seeds.slice(0, 12).join(", ")}`);
process.exitCode = Object.keys(progress.violations).length > 0 ? 1 : 0;
