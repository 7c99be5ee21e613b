// The build puts compiled JavaScript in the place of this file: see scripts/build/compile-languages.ts.
import { parse, type ParseOptions } from "../../index.ts";
import { json } from "./grammar.ts";

export const parseJson = (text: string, options?: ParseOptions): unknown => parse(json, text, options);
