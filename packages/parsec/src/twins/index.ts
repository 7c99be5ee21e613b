export { foldLeft, foldRight } from "./folds.ts";
export { flat, join } from "./lists.ts";
export { compact, merge, node, toObject } from "./objects.ts";
export { type Twin, twin } from "./twin.ts";
export { constant, pick, toCharacter, toNumber } from "./values.ts";
