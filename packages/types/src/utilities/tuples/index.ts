export type { Concat } from "./concat.ts";
export type { Head, Last, Tail } from "./ends.ts";
export type { Flatten } from "./flatten.ts";
export type { Includes } from "./includes.ts";
export type { Reverse } from "./reverse.ts";
export type { At, Slice } from "./slice.ts";
export type { NonEmptyArray, TupleOf } from "./tuple-of.ts";
export type { Zip } from "./zip.ts";
