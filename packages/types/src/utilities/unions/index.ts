export type { TupleToUnion, UnionToIntersection, UnionToTuple } from "./convert.ts";
export type { DistributedOmit, DistributedPick, ExclusiveUnion, KeysOfUnion } from "./keys.ts";
export type { StrictExclude, StrictExtract } from "./strict.ts";
export type { AllUnionFields, SharedUnionFields } from "./fields.ts";
