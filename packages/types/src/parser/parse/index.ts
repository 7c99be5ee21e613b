export type { Grammar, Parser } from "../grammar/parser.ts";
export type { Output } from "../grammar/output.ts";
export type { Checked } from "./checked.ts";
export type { Fallback, IsExact } from "./fallback.ts";
export type { Parse, ParseAll, Parsed } from "./parse.ts";
export type { Unless } from "./unless.ts";
