export type { ParseOptions } from "./job.ts";
export { runRecovering } from "./recovery.ts";
export { runAll, runParse, runPrefix } from "./run.ts";
