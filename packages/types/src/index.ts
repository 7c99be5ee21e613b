export type * from "./errors/index.ts";
export type * from "./fn/index.ts";
export type * from "./recursion/index.ts";
