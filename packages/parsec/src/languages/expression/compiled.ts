// The build puts compiled JavaScript in the place of this file: see scripts/build/compile-languages.ts.
import { parse, type ParseOptions } from "../../index.ts";
import { expression } from "./grammar.ts";
import type { Expression } from "./tree.ts";

export const parseExpression = (text: string, options?: ParseOptions): Expression =>
  parse(expression, text, options);
