// What the files that `twintype compile` writes are made of. Nothing else has a use for it.
export { alone, note, resume, runDeep } from "./compiled/alone.ts";
export { beforeEngine, GIVE_UP } from "./compiled/before-engine.ts";
export { onFirstUse } from "./compiled/run.ts";
export { depthError, entryOf, groupsAt, lacksName, matchRegex, spanOf } from "./engine/index.ts";
export type * from "./compiler-types.ts";
