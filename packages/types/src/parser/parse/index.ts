export type { Grammar, Parser } from "../grammar/parser.ts";
export type { Output } from "../grammar/output.ts";
export type { Checked, IsExact, Parse, ParseAll, Parsed, Unless } from "./parse.ts";
