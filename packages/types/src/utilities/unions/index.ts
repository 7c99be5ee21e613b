export type { UnionToIntersection, UnionToTuple } from "./convert.ts";
export type { DistributedOmit, ExclusiveUnion, KeysOfUnion } from "./keys.ts";
export type { StrictExclude, StrictExtract } from "./strict.ts";
