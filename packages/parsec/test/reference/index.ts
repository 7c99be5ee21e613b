export { build, call, code, data, print, type Description, type Term } from "./description.ts";
export { randomSample, type GrammarOptions, type Sample } from "./grammars.ts";
export { reference, type Verdict } from "./matches.ts";
export { createRandom, type Random } from "./random.ts";
