// The build puts compiled JavaScript in the place of this file: see scripts/build/compile-languages.ts.
import { parse, type ParseOptions } from "../../index.ts";
import { expression, placed } from "./grammar.ts";
import type { Expression, Placed } from "./tree.ts";

export const parseExpression = (text: string, options?: ParseOptions): Expression =>
  parse(expression, text, options);

export const parsePlaced = (text: string): Placed => parse(placed, text);
