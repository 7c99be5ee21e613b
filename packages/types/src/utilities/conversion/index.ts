export type { ConvertibleTo } from "./convertible-to.ts";
export type { Conversion, DuplicateConversions } from "./registry.ts";
