// A batch of seeded cases, and the counts of what came of them.
import type { Sample } from "../../packages/parsec/test/reference/index.ts";
import { FAMILIES, type Family, familyOf } from "./families.ts";
import type { Case, Findings } from "./judge.ts";

export interface Seeded extends Sample {
  readonly seed: number;
  readonly family: Family;
}

export interface BatchOptions {
  /** The most texts for one grammar. More make a case cheaper, and fewer make the grammars more varied. */
  readonly texts: number;
  /** The default is a mix of all. */
  readonly families?: readonly Family[] | undefined;
}

/** Samples from `firstSeed` on, until they have `cases` texts. */
export function createBatch(firstSeed: number, cases: number, { texts, families }: BatchOptions): Seeded[] {
  const samples: Seeded[] = [];
  for (let seed = firstSeed, count = 0; count < cases; seed++) {
    const family = familyOf(seed);
    if (families && !families.includes(family)) continue;
    const sample = FAMILIES[family](seed, texts);
    samples.push({ ...sample, seed, family });
    count += sample.texts.length;
  }
  return samples;
}

const COUNTED = {
  cases: () => true,
  /** The reference parser had a verdict. */
  refereed: ({ verdict }) => verdict !== undefined,
  /** The compiler judged it. */
  judged: ({ knowledge }) => "Parse" in knowledge,
  accepted: ({ verdict }) => verdict !== undefined && !verdict.error,
  ambiguous: ({ verdict }) => (verdict?.values.length ?? 0) > 1,
  /** Over 50 characters. */
  long: ({ text }) => text.length > 50,
  exact: ({ knowledge }) => knowledge["Parse"] === "exact",
  wider: ({ knowledge }) => knowledge["Parse"] === "wider",
  /** The parse fell back, or the grammar's `Output` is `unknown` or `any`. */
  fallback: ({ knowledge }) => knowledge["Parse"] === "fallback" || knowledge["Output"] === "fallback",
  /** A valid text that went to compiled types, and one that those left to the interpreter. */
  compiled: ({ knowledge }) => "compiled match" in knowledge,
  handedOver: ({ knowledge }) => knowledge["compiled match"] === "fallback",
} satisfies Record<string, (item: Case) => boolean>;

export type Counts = Record<keyof typeof COUNTED | "grammars" | "refused" | "violations", number>;
export type Tally = Partial<Record<Family | "all", Counts>>;

/** Adds findings to the counts of their families, and to those of "all". */
export function addTo(tally: Tally, { cases, refusals, violations }: Findings<Seeded>): Tally {
  function add({ family }: Seeded, column: keyof Counts): void {
    for (const row of [family, "all"] as const) {
      const columns = ["grammars", "refused", ...Object.keys(COUNTED), "violations"];
      tally[row] ??= Object.fromEntries(columns.map((name) => [name, 0])) as Counts;
      tally[row][column]++;
    }
  }
  for (const sample of new Set([...cases, ...refusals].map((item) => item.sample))) add(sample, "grammars");
  for (const { sample } of refusals) add(sample, "refused");
  for (const item of cases)
    for (const [column, applies] of Object.entries(COUNTED))
      if (applies(item)) add(item.sample, column as keyof Counts);
  for (const { sample } of violations) add(sample, "violations");
  return tally;
}
