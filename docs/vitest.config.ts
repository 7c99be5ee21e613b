import { defineConfig } from "vitest/config";

// Apart from `npm test`, because these tests need Chromium and the built site.
export default defineConfig({
  test: { include: ["test/*.test.ts"], testTimeout: 180_000, hookTimeout: 60_000, fileParallelism: false },
});
