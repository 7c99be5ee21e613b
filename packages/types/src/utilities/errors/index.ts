export type { CollectThrows } from "./collect.ts";
export type { IsThrow, Quiet } from "./handle.ts";
export type { Throw } from "./throw.ts";
