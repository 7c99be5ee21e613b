import * as fc from "fast-check";
import { check } from "../../harness/index.ts";
import type { Sample } from "./arguments.ts";
import { type Counterpart, counterparts } from "./counterparts.ts";

export interface Comparison {
  /** Our name for the utility. */
  name: string;
  traits: string[];
  ours: string;
  theirs: string;
}

function compare(pair: Counterpart, args: Sample[]): Comparison {
  const texts = args.map(({ text }) => text);
  const call = pair.call ?? ((name: string) => `${name}<${texts.join(", ")}>`);
  return {
    name: pair.ours,
    traits: [...new Set(args.flatMap(({ traits }) => traits))],
    ours: call(`T.${pair.ours}`, texts, false),
    theirs: call(`F.${pair.theirs}`, texts, true),
  };
}

/** `numRuns` comparisons for each counterpart. */
export async function generate(seed: number, numRuns: number): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const [at, pair] of counterparts.entries()) {
    const samples = await fc.sample<Sample[]>(pair.args, {
      seed: seed + at,
      numRuns,
      plugins: [fc.unbiased()],
    });
    comparisons.push(...samples.map((args) => compare(pair, args)));
  }
  return comparisons;
}

const PRELUDE = [
  `import type * as T from "twintype/types"; import type * as F from "type-fest";`,
  "type Same<A, B> = T.IsEqual<A, B> extends true ? true : [A, B];",
].join(" ");

/** For each pair of types, the compiler's words if they differ or if either is refused, and otherwise `undefined`. */
export async function differences(pairs: [string, string][]): Promise<(string | undefined)[]> {
  const lines = pairs.map(([a, b]) => `true satisfies Same<${a}, ${b}>;`);
  const { diagnostics } = await check("7", [PRELUDE, ...lines].join("\n"));
  const stray = diagnostics.find(({ file, line }) => !file.endsWith("main.ts") || line < 2);
  if (stray) throw new Error(`${stray.file}: ${stray.message}`);
  const messages: string[][] = pairs.map(() => []);
  for (const { line, message } of diagnostics) messages[line - 2]!.push(message);
  return messages.map((each) => each.join("\n") || undefined);
}
