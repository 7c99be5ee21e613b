import { defineConfig } from "vitest/config";

// Apart from `npm test`, because these tests install packages and take minutes.
export default defineConfig({ test: { testTimeout: 900_000, hookTimeout: 900_000, maxWorkers: 2 } });
