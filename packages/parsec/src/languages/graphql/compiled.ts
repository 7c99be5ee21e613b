// The build puts compiled JavaScript in the place of this file: see scripts/build/compile-languages.ts.
import { parse, type ParseOptions } from "../../index.ts";
import { graphql } from "./grammar/document.ts";

export const parseGraphql = (text: string, options?: ParseOptions): unknown => parse(graphql, text, options);
