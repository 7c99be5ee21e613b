import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const root = import.meta.dirname;
const resolve = {
  alias: [
    { find: /^@twintype\/(\w+)$/, replacement: `${root}/packages/$1/src/index.ts` },
    { find: /^@twintype\/(\w+)\/(\w+)$/, replacement: `${root}/packages/$1/src/$2.ts` },
  ],
};

const LONGEST = /type-tests\/(?:mirror\/|suites\.)/;

/** Starts the longest files first, so that no core waits at the end. In a fresh clone, vitest can't know them. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

/**
 * The tests that name TypeScript 5.9 or 6 take as long as all the rest. `npm run test:older` runs them, and `npm test`
 * runs the rest. One pattern is the negation of the other, so every test is in just one of the two.
 */
const OLDER = /TypeScript (?:5\.9|6)\b/;
const NOT_OLDER = new RegExp(`^(?![^]*${OLDER.source})`);

export default defineConfig(({ mode }) => ({
  test: {
    testNamePattern: mode === "older" ? OLDER : NOT_OLDER,
    maxWorkers: "100%",
    reporters: ["minimal"],
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        resolve,
        test: {
          name: "source",
          include: ["packages/*/test/**/*.test.ts"],
          exclude: ["packages/validate/**"],
          isolate: false,
          testTimeout: 60_000,
        },
      },
      {
        // Each file gets a process of its own, since `disableCodeGeneration` can't be undone.
        resolve,
        test: { name: "schemas", include: ["packages/validate/test/**/*.test.ts"], testTimeout: 60_000 },
      },
      {
        // Schemas generate code where they may, so their tests run again where they may not.
        resolve,
        test: {
          name: "no-eval",
          include: ["packages/validate/test/**/*.test.ts"],
          execArgv: ["--disallow-code-generation-from-strings"],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: "built",
          include: ["{type-tests,examples}/**/*.test.ts", "scripts/*/*.test.ts"],
          exclude: ["**/node_modules", "**/.scratch", "scripts/release"],
          // Files share a process, and with it the resident compilers of `type-tests/harness`.
          isolate: false,
          env: {
            TWINTYPE_COMPILERS: process.env["TWINTYPE_COMPILERS"] ?? "resident",
            // TypeScript 7 is written in Go. With this it collects garbage a quarter as often.
            GOGC: "400",
          },
          testTimeout: 300_000,
          hookTimeout: 300_000,
          server: { deps: { external: [/\/dist\//] } },
        },
      },
    ],
  },
}));
