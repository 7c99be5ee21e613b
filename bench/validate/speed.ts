import { badOrder, order, type Subject } from "./subjects.ts";

const POOL = 64;
const ROUNDS = 15;
const ROUND_NANOSECONDS = 30e6;

type Loop = (run: Subject["run"], inputs: unknown[], times: number) => number;

/** The median nanoseconds of CPU time for one call. */
export interface Speed {
  name: string;
  valid: number;
  invalid: number;
}

let loops = 0;

/** A loop of its own for each measurement, as a shared call site would be slower for all but the first. */
function timer({ name, run }: Subject, isValid: boolean): (times: number) => number {
  // Through JSON, so that the objects are laid out as those from a request are.
  const inputs = JSON.parse(
    JSON.stringify(Array.from({ length: POOL }, (_, id) => (isValid ? order : badOrder)(id))),
  );
  const body = `let passed = 0; for (let i = 0; i < times; i++) if (run(inputs[i % ${POOL}])) passed++; return passed;`;
  const loop = new Function("run", "inputs", "times", `${body} // ${loops++}`) as Loop;
  return (times) => {
    const start = process.cpuUsage();
    const passed = loop(run, inputs, times);
    const { user, system } = process.cpuUsage(start);
    if (passed !== (isValid ? times : 0)) throw new Error(`${name} gave a wrong answer`);
    return (user + system) * 1000;
  };
}

/** Takes turns between the subjects, so that a busy spell on the machine falls on them all. */
export function measureSpeeds(subjects: Subject[]): Speed[] {
  const runs = subjects.flatMap((subject) =>
    [true, false].map((isValid) => {
      const time = timer(subject, isValid);
      let times = POOL;
      while (time(times) < ROUND_NANOSECONDS || time(times) < ROUND_NANOSECONDS) times *= 2;
      return { time, times, samples: [] as number[] };
    }),
  );
  for (let round = 0; round < ROUNDS; round++) {
    for (const { time, times, samples } of runs) samples.push(time(times) / times);
  }
  const medians = runs.map(({ samples }) => Number(samples.sort((a, b) => a - b)[ROUNDS >> 1]!.toFixed(1)));
  return subjects.map(({ name }, index) => ({
    name,
    valid: medians[2 * index]!,
    invalid: medians[2 * index + 1]!,
  }));
}
