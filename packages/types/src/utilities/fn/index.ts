export type { Catch } from "./catch.ts";
export type { Curry } from "./curry.ts";
export type { Call, Fn } from "./fn.ts";
export type { FilterKeys, FilterValues, MapKeys, MapValues, ReduceObject } from "./over-objects.ts";
export type { FilterTuple, MapTuple, ReduceTuple } from "./over-tuples.ts";
export type { FilterUnion, MapUnion, ReduceUnion } from "./over-unions.ts";
export type { PartialApply } from "./partial-apply.ts";
export type { Compose, Flow, Pipe } from "./pipe.ts";
export type { _ } from "./placeholder.ts";
