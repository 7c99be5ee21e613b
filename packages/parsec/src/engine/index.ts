export { isStackOverflow } from "./descent/descent.ts";
export { depthError, type Limits, limitsOf, longMatchError, type ParseOptions, wholeOf } from "./job.ts";
export { groupsAt, spanOf } from "./kinds/places.ts";
export { entryOf, lacksName } from "./kinds/tables.ts";
export { matchRegex } from "./program/pattern.ts";
export { runRecovering } from "./recovery.ts";
export { runAll, runParse, runPrefix } from "./run.ts";
