// What the files that `twintype compile` writes are made of. Nothing else has a use for it.
export { alone, errorAt, problemAt, unknownName } from "./compiled/alone.ts";
export { beforeEngine, FAILED, GIVE_UP } from "./compiled/before-engine.ts";
export { pastLimit, runDeep } from "./compiled/deep.ts";
export { outdated as onFirstUse } from "./compiled/outdated.ts";
export { matcher } from "./compiled/run.ts";
export { entryOf, groupsAt, lacksName, spanOf } from "./engine/index.ts";
export { callWithTwelve } from "./operations/any-value.ts";
export { foldFromLeft, foldFromRight } from "./operations/calls.ts";
export type * from "./compiler-types.ts";
