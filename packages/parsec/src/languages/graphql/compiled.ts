// The build puts compiled JavaScript in the place of this file: see scripts/build/compile-languages.ts.
import { type Output, parse, type ParseOptions } from "../../index.ts";
import { graphql, spanned, type SpannedGrammar } from "./grammar/document.ts";

export const parseGraphql = (text: string, options?: ParseOptions): unknown => parse(graphql, text, options);

export const parseSpanned = (text: string, options?: ParseOptions): Output<SpannedGrammar> =>
  parse(spanned, text, options);
