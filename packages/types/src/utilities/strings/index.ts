export type { EndsWith, StartsWith } from "./affixes.ts";
export type { CamelCase, DelimiterCase, KebabCase, PascalCase, SnakeCase, Words } from "./cases.ts";
export type { Join } from "./join.ts";
export type { Length } from "./length.ts";
export type { Repeat } from "./repeat.ts";
export type { Replace, ReplaceAll } from "./replace.ts";
export type { Split } from "./split.ts";
export type { ToNumber } from "./to-number.ts";
export type { Trim, TrimEnd, TrimStart } from "./trim.ts";
