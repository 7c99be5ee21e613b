export type * from "./basics/index.ts";
export type * from "./conversion/index.ts";
export type * from "./errors/index.ts";
export type * from "./fn/index.ts";
export type * from "./objects/index.ts";
export type * from "./paths/index.ts";
export type * from "./predicates/index.ts";
export type * from "./recursion/index.ts";
