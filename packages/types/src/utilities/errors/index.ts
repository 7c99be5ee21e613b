export type { CollectThrows } from "./collect.ts";
export type { Catch, IsThrow, Quiet } from "./handle.ts";
export type { Throw } from "./throw.ts";
