// The time to parse GitHub's schema, beside graphql-js.
import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { parse } from "graphql";
import { parseGraphQL } from "twintype/parsec/graphql";

export interface Speed {
  name: string;
  medianMs: number;
  bestMs: number;
  /** The median, as a multiple of graphql-js's. */
  ratio: number;
}

const WARM_UP = 5;
const round = (value: number): number => Number(value.toFixed(2));

export function measureSpeed(rounds: number): Speed[] {
  const file = new URL("../node_modules/@octokit/graphql-schema/schema.graphql", import.meta.url);
  const text = readFileSync(file, "utf8");
  const peer = { name: "graphql-js", run: () => parse(text, { noLocation: true }), times: [] as number[] };
  const ours = { name: "twintype", run: () => parseGraphQL(text), times: [] as number[] };
  deepStrictEqual(ours.run(), peer.run());
  for (let turn = 0; turn < WARM_UP + rounds; turn++) {
    // They take turns at going first, so that neither always collects the other's garbage.
    for (const { run, times } of turn % 2 ? [ours, peer] : [peer, ours]) {
      const start = performance.now();
      run();
      times.push(performance.now() - start);
    }
  }
  const sorted = (times: number[]): number[] => times.slice(WARM_UP).sort((one, other) => one - other);
  const median = (times: number[]): number => sorted(times)[rounds >> 1]!;
  return [ours, peer].map(({ name, times }) => ({
    name,
    medianMs: round(median(times)),
    bestMs: round(sorted(times)[0]!),
    ratio: round(median(times) / median(peer.times)),
  }));
}
