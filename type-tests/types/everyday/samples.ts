import * as fc from "fast-check";
import type { Claim } from "./claims.ts";

const SEED = Number(process.env["TWINTYPE_SEED"] ?? 1);

/** The claims that `about` makes of `count` seeded samples. */
export async function forSamples<Values extends unknown[]>(
  count: number,
  arbitraries: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  about: (...values: Values) => Claim[],
): Promise<Claim[]> {
  const samples = await fc.sample<Values>(fc.tuple<Values>(...arbitraries), {
    seed: SEED,
    numRuns: count,
    plugins: [fc.unbiased()],
  });
  return samples.flatMap((values) => about(...values));
}
