export type { InferRest } from "./infer-rest.ts";
export type { Satisfies } from "./satisfies.ts";
export type { Unbox } from "./unbox.ts";
