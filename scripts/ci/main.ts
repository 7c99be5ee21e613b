// Runs the checks two at a time, prints the output of each as it ends, and closes with the totals.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Check, listChecks } from "./checks.ts";

const LANES = 2;

interface Tally {
  passed: number;
  failed: number;
}

function run([command, ...args]: Check["command"]): Promise<{ ok: boolean; output: string }> {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (chunk: string) => (output += chunk));
  }
  return new Promise((resolve) => {
    child.on("error", (error) => resolve({ ok: false, output: error.message }));
    child.on("close", (status) => resolve({ ok: status === 0, output }));
  });
}

function readTally(report: string): Tally {
  if (!existsSync(report)) return { passed: 0, failed: 0 };
  const counts = JSON.parse(readFileSync(report, "utf8")) as Record<`num${"Passed" | "Failed"}Tests`, number>;
  return { passed: counts.numPassedTests, failed: counts.numFailedTests };
}

async function perform({ name, command, vitest }: Check): Promise<Tally> {
  const started = Date.now();
  const folder = mkdtempSync(join(tmpdir(), "twintype-ci-"));
  const report = join(folder, "report.json");
  const reporters = vitest ? ["--reporter=minimal", "--reporter=json", `--outputFile.json=${report}`] : [];
  const { ok, output } = await run([...command, ...reporters]);
  const tally = vitest ? readTally(report) : { passed: Number(ok), failed: 0 };
  rmSync(folder, { recursive: true });
  const seconds = Math.round((Date.now() - started) / 1000);
  // With a margin, so that a check's own totals cannot be taken for those of the run.
  const quoted = output.trim().replace(/^(?=[^])/gm, "| ");
  console.log(`\n=== ${name}: ${ok ? "ok" : "FAILED"} (${seconds} s)\n${quoted}`);
  // A run can fail with no failed test, as when a file doesn't load.
  return { passed: tally.passed, failed: Math.max(tally.failed, Number(!ok)) };
}

const [data, ...words] = process.argv.slice(2);
if (data === undefined) throw new Error("Usage: node scripts/ci/main.ts DATA_FOLDER [PART_OF_A_NAME…]");

const checks = listChecks(data).filter(
  ({ name }) => words.length === 0 || words.some((word) => name.includes(word)),
);
if (checks.length === 0) throw new Error(`No check has a name that contains: ${words.join(", ")}`);

const queue = checks.filter(({ skipped }) => skipped === undefined).values();
const total: Tally = { passed: 0, failed: 0 };
await Promise.all(
  Array.from({ length: LANES }, async () => {
    for (const check of queue) {
      const { passed, failed } = await perform(check);
      total.passed += passed;
      total.failed += failed;
    }
  }),
);
for (const { name, skipped } of checks) {
  if (skipped !== undefined) console.log(`\n=== ${name}: skipped, since ${skipped}`);
}
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;
