import { defineConfig } from "vitest/config";

const root = import.meta.dirname;

export default defineConfig({
  test: {
    projects: [
      {
        resolve: {
          alias: [
            { find: /^@twintype\/(\w+)$/, replacement: `${root}/packages/$1/src/index.ts` },
            { find: /^@twintype\/(\w+)\/(\w+)$/, replacement: `${root}/packages/$1/src/$2/index.ts` },
          ],
        },
        test: { name: "source", include: ["packages/*/test/**/*.test.ts"], testTimeout: 60_000 },
      },
      {
        test: {
          name: "built",
          include: ["{type-tests,examples}/**/*.test.ts"],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          server: { deps: { external: [/\/dist\//] } },
        },
      },
    ],
  },
});
