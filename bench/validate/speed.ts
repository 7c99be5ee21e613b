import { inputsFor, type Shape } from "./shapes/shape.ts";
import type { Subject } from "./subjects.ts";

const ROUNDS = 15;
const ROUND_NANOSECONDS = 5e6;

/** Goes through all the inputs some number of times, and gives the nanoseconds of CPU time that this took. */
type Timer = (laps: number) => number;

const sink: { last: unknown } = { last: undefined };
let loops = 0;

/** A loop of its own for each measurement, as a shared call site would be slower for all but the first. */
function createTimer(subject: Subject, shape: Shape, inputs: unknown[], areAllValid: boolean): Timer {
  const scope = { ...subject.scope(shape), sink };
  const source = `return function lap${loops++}(inputs) {
      let passed = 0, result;
      for (let i = 0; i < inputs.length; i++) { const data = inputs[i]; if (${subject.call}) passed++; }
      return passed;
    }`;
  const lap = new Function(...Object.keys(scope), source)(...Object.values(scope)) as (
    all: unknown[],
  ) => number;
  return (laps) => {
    const start = process.cpuUsage();
    for (let done = 0; done < laps; done++) {
      if (lap(inputs) !== (areAllValid ? inputs.length : (inputs.length / 3) * 2))
        throw new Error(`${subject.name} is wrong on ${shape.name}`);
    }
    const { user, system } = process.cpuUsage(start);
    return (user + system) * 1000;
  };
}

/** Enough laps to fill a round, once the engine has optimised the loop. */
function calibrate(time: Timer): number {
  let laps = 1;
  while ([1, 2, 3].some(() => time(laps) < ROUND_NANOSECONDS)) laps *= 2;
  return laps;
}

/** A subject's median nanoseconds of CPU time for one call, by the name of the shape. */
export interface Speed {
  name: string;
  times: Record<string, number>;
}

/**
 * Every loop is warmed up before any is timed, so each library has met all the shapes, as it would in a program.
 * Then the loops take turns, so that a busy spell on the machine falls on them all.
 */
export function measureSpeeds(subjects: Subject[], shapes: Shape[], areAllValid: boolean): Speed[] {
  const runs = shapes.flatMap((shape) =>
    subjects.map((subject) => {
      const inputs = inputsFor(shape, areAllValid);
      const time = createTimer(subject, shape, inputs, areAllValid);
      return { shape, subject, time, calls: inputs.length, samples: [] as number[] };
    }),
  );
  for (const { time } of runs) time(1);
  const laps = runs.map(({ time }) => calibrate(time));
  for (let round = 0; round < ROUNDS; round++) {
    runs.forEach(({ time, calls, samples }, index) =>
      samples.push(time(laps[index]!) / laps[index]! / calls),
    );
  }
  const median = (samples: number[]): number =>
    Number(samples.sort((a, b) => a - b)[ROUNDS >> 1]!.toPrecision(3));
  return subjects.map((subject) => ({
    name: subject.name,
    times: Object.fromEntries(
      runs
        .filter((run) => run.subject === subject)
        .map(({ shape, samples }) => [shape.name, median(samples)]),
    ),
  }));
}
