import { deepStrictEqual } from "node:assert";

export interface Timing {
  readonly name: string;
  readonly medianMs: number;
  /** The median of its time as a multiple of the yardstick's in the same round. */
  readonly ofYardstick: number;
}

export interface Race {
  /** Each gives the same answer. */
  readonly runners: Record<string, () => unknown>;
  readonly answer: unknown;
  readonly yardstick: string;
}

const WARM_UP_MS = 250;
/** A quick runner is called many times for one sample, so that a sample has its share of garbage collection. */
const SAMPLE_MS = 6;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;
export const rounded = (value: number): number => Number(value.toPrecision(3));

/** On a busy machine, set `TWINTYPE_CLOCK=cpu`. That leaves other processes out, but adds in the collector's threads. */
export const CLOCK = process.env["TWINTYPE_CLOCK"] === "cpu" ? "cpu" : "wall";

/** In milliseconds. */
export function now(): number {
  if (CLOCK === "wall") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Warms a runner up, and gives how many calls make a sample. */
function warmUp(run: () => unknown): number {
  let calls = 0;
  const start = now();
  for (; calls < 5 || now() - start < WARM_UP_MS; calls++) run();
  return Math.ceil((calls * SAMPLE_MS) / (now() - start));
}

/** Checks every runner's answer, and then times them in turn. The order shifts, so none always follows another's garbage. */
export function runRace({ runners, answer, yardstick }: Race, rounds: number): Timing[] {
  const entries = Object.entries(runners).map(([name, run]) => {
    deepStrictEqual(run(), answer, `${name} misreads the text`);
    return { name, run, calls: warmUp(run), times: [] as number[] };
  });
  for (let round = 0; round < rounds; round++) {
    const rank = (index: number): number => Math.sin(round * 31 + index * 17);
    for (const index of [...entries.keys()].sort((one, other) => rank(one) - rank(other))) {
      const { run, calls, times } = entries[index]!;
      const start = now();
      for (let call = 0; call < calls; call++) run();
      times.push((now() - start) / calls);
    }
  }
  const yardstickTimes = entries.find(({ name }) => name === yardstick)!.times;
  return entries.map(({ name, times }) => ({
    name,
    medianMs: rounded(median(times)),
    ofYardstick: rounded(median(times.map((time, round) => time / yardstickTimes[round]!))),
  }));
}
