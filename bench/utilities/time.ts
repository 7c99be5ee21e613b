// The time to check a file that uses a utility on real types, beside type-fest's, for every utility that both have.
// Usage, after a build: node bench/utilities/time.ts [6 | 7] [A_PATTERN_FOR_THE_NAMES]
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { editorCompilers } from "../../type-tests/harness/editor.ts";
import { startClock } from "./clock.ts";
import { IMPORTS, objects, type Size, sizes } from "./real-inputs.ts";
import { type Shared, shared } from "./shared.ts";

const [, , version = "7", only] = process.argv;
const compiler = editorCompilers.find((name) => name === version);
if (!compiler) throw new Error(`Unknown compiler "${version}": use ${editorCompilers.join(", ")}`);

/**
 * The libraries take turns for this many rounds, or if they are slow for this long and at least three. The least time of
 * each counts, less that of an empty file.
 */
const ROUNDS = 15;
const PATIENCE_MS = 1500;

/** Two runs of one file differ by about this much, so a smaller gap is no miss. */
const RESOLUTION_MS = 1;

/** Members are worked out only when they are read. `Read` reads one level of a result. */
const READ =
  "type Read<R> = R extends readonly unknown[] ? R[number] : R extends object ? R[keyof R] : never;";
const SAME = "type Same<T> = T;";

const clock = await startClock(
  compiler,
  `import type * as Ours from "twintype/types"; import type * as Theirs from "type-fest"; ${IMPORTS}\n`,
);

function fileOf(name: string, uses: string[][], isDeep: boolean): string {
  const read = (type: string): string => (isDeep ? `Read<Read<Read<${type}>>>` : `Read<${type}>`);
  return [READ, SAME, ...uses.map((args, at) => `type Use${at} = ${read(`${name}<${args.join()}>`)};`)].join(
    "\n",
  );
}

interface Race {
  ours: number;
  /** `null` if type-fest gives a compiler error. */
  theirs: number | null;
}

async function race({ ours, theirs, inputs, isDeep }: Shared, size: Size): Promise<Race> {
  const theirUses = inputs[size].map((args) => [
    ...args.map((each) => each.replace("Ours.Brand", "Theirs.Tagged")),
    ...(ours === "ReplaceAll" ? ["{ all: true }"] : []),
  ]);
  const least = { ours: Infinity, theirs: Infinity, empty: Infinity };
  let hasFailed = false;
  const deadline = performance.now() + PATIENCE_MS;
  for (let round = 0; round < ROUNDS && (round < 3 || performance.now() < deadline); round++) {
    least.empty = Math.min(least.empty, (await clock.time("")).milliseconds);
    const our = await clock.time(fileOf(`Ours.${ours}`, inputs[size], isDeep));
    if (our.errors.length > 0) throw new Error(`${ours} on ${size} types: ${our.errors.join("\n")}`);
    least.ours = Math.min(least.ours, our.milliseconds);
    if (hasFailed) continue;
    const their = await clock.time(fileOf(`Theirs.${theirs}`, theirUses, isDeep));
    least.theirs = Math.min(least.theirs, their.milliseconds);
    hasFailed = their.errors.length > 0;
  }
  const net = (milliseconds: number): number => Number((milliseconds - least.empty).toFixed(2));
  return { ours: net(least.ours), theirs: hasFailed ? null : net(least.theirs) };
}

/** What no deep utility can go under: the time to read the same three levels of its input. */
async function readAlone(size: Size): Promise<number> {
  const times = { empty: Infinity, read: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    times.empty = Math.min(times.empty, (await clock.time("")).milliseconds);
    times.read = Math.min(times.read, (await clock.time(fileOf("Same", objects[size], true))).milliseconds);
  }
  return Number((times.read - times.empty).toFixed(2));
}

const show = ({ ours, theirs }: Race): string =>
  theirs === null ? `${ours} / fails` : `${ours} / ${theirs} = ${(ours / theirs).toFixed(2)}`;

console.log("Each cell: milliseconds for Twintype / for type-fest. A ! marks a miss of the target.\n");
const results = [];
try {
  for (const size of sizes)
    console.log(`Reading the ${size} objects with no utility: ${await readAlone(size)}`);
  for (const utility of shared.filter(({ ours }) => new RegExp(only ?? "").test(ours))) {
    const target = utility.isDeep ? 0.5 : 1;
    const races: Partial<Record<Size, Race>> = {};
    for (const size of sizes) if (utility.inputs[size].length > 0) races[size] = await race(utility, size);
    const cells = Object.values(races).map(
      (each) => `${show(each)}${each.ours > target * (each.theirs ?? Infinity) + RESOLUTION_MS ? " !" : ""}`,
    );
    console.log(
      [utility.ours, ...cells]
        .map((cell) => cell.padEnd(28))
        .join("")
        .trimEnd(),
    );
    results.push({ name: utility.ours, target, ...races });
  }
} finally {
  await clock.close();
}

if (only === undefined) {
  const file = join(import.meta.dirname, `../results/utility-times-${compiler}.json`);
  writeFileSync(file, `${JSON.stringify({ utilities: results }, null, 2)}\n`);
}
