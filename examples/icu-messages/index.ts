export type { Choice } from "./cases.ts";
export { format, formatter, type ValuesOf } from "./format.ts";
export type { Tag } from "./grammar.ts";
export type { FormatOptions } from "./render.ts";
export { type Translation, translator } from "./translator.ts";
