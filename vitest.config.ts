import { defineConfig } from "vitest/config";

const root = import.meta.dirname;
const resolve = {
  alias: [
    { find: /^@twintype\/(\w+)$/, replacement: `${root}/packages/$1/src/index.ts` },
    { find: /^@twintype\/(\w+)\/(\w+)$/, replacement: `${root}/packages/$1/src/$2.ts` },
  ],
};

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      {
        resolve,
        test: { name: "source", include: ["packages/*/test/**/*.test.ts"], testTimeout: 60_000 },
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
          include: ["{type-tests,examples}/**/*.test.ts", "scripts/{examples,start}/*.test.ts"],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          server: { deps: { external: [/\/dist\//] } },
        },
      },
    ],
  },
});
