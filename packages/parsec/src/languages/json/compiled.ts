// The build puts compiled JavaScript in the place of this file: see scripts/build/compile-languages.ts.
import { parse, type ParseOptions } from "../../index.ts";
import { json, withOptions } from "./with-options.ts";

export const parseJson = (text: string, options?: ParseOptions): unknown => parse(json, text, options);

export const parseWithOptions = (text: string, options?: ParseOptions): unknown =>
  parse(withOptions, text, options);
