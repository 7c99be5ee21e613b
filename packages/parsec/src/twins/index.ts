export { foldLeft, foldRight } from "./folds.ts";
export { node, toObject } from "./objects.ts";
export { type Twin, twin } from "./twin.ts";
export { constant, join, pick, toCharacter, toNumber } from "./values.ts";
