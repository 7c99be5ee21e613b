export { compareEngine, type Comparison, messageOf } from "./compare.ts";
export * from "./description.ts";
export { CONTEXT_DECLARATIONS } from "./generator/context.ts";
export type { GrammarOptions } from "./generator/part.ts";
export { randomSample, type Sample } from "./generator/sample.ts";
export { TWIN_DECLARATIONS } from "./generator/twins.ts";
export { VAGUE_DECLARATIONS } from "./generator/vague.ts";
export { reference, type Verdict } from "./parser/verdict.ts";
export { createRandom, type Random } from "./random.ts";
