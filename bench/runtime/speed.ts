import { deepStrictEqual } from "node:assert";
import { parseJson } from "twintype/parsec/json";
import type { Parsers } from "./actions.ts";
import { chevrotain } from "./chevrotain.ts";
import { arithmetic, countries, table } from "./inputs.ts";
import { parsimmon } from "./parsimmon.ts";
import { peggy } from "./peggy.ts";
import { twintype } from "./twintype.ts";

export interface Timing {
  readonly name: string;
  readonly medianMs: number;
  readonly bestMs: number;
  /** The median, as a multiple of Chevrotain's. */
  readonly ofChevrotain: number;
}

type Contenders = Record<string, (text: string) => unknown>;

const WARM_UP = 5;
const round = (value: number): number => Math.round(value * 100) / 100;

function contenders(grammar: keyof Parsers): Contenders {
  return {
    "twintype, plain grammar": twintype[grammar],
    Chevrotain: chevrotain[grammar],
    Peggy: peggy[grammar],
    Parsimmon: parsimmon[grammar],
  };
}

/** Checks every parser's answer, and then times them in turn. The order shifts, so none always follows another's garbage. */
function race(text: string, answer: unknown, parsers: Contenders, rounds: number): Timing[] {
  const runners = Object.entries(parsers).map(([parser, run]) => ({ parser, run, times: [] as number[] }));
  for (const { parser, run } of runners) deepStrictEqual(run(text), answer, `${parser} misreads the text`);
  for (let turn = -WARM_UP; turn < rounds; turn++) {
    const stride = (index: number): number => Math.sin(turn * 31 + index * 17);
    for (const index of [...runners.keys()].sort((one, other) => stride(one) - stride(other))) {
      const { run, times } = runners[index]!;
      const start = performance.now();
      run(text);
      if (turn >= 0) times.push(performance.now() - start);
    }
  }
  for (const { times } of runners) times.sort((one, other) => one - other);
  const median = (times: number[]): number => times[times.length >> 1]!;
  const yardstick = median(runners.find(({ parser }) => parser === "Chevrotain")!.times);
  return runners.map(({ parser, times }) => ({
    name: parser,
    medianMs: round(median(times)),
    bestMs: round(times[0]!),
    ofChevrotain: round(median(times) / yardstick),
  }));
}

/** All the grammars run in one process, so the engine is not specialised for any one of them. */
export function measureSpeed(rounds: number): Record<keyof Parsers, Timing[]> {
  const sum = arithmetic(5000);
  const csv = table(25);
  const json = { "JSON.parse": JSON.parse, "twintype parseJson": parseJson<string>, ...contenders("json") };
  return {
    arithmetic: race(sum.text, sum.value, contenders("arithmetic"), rounds),
    csv: race(csv.text, csv.rows, contenders("csv"), rounds),
    json: race(countries, JSON.parse(countries), json, rounds),
  };
}
