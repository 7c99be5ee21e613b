import * as p from "twintype/parsec";
import { pattern } from "./grammar.ts";
import { type Reducer, run } from "./run.ts";
import type { Tensor } from "./tensor.ts";

export { type Tensor, tensor } from "./tensor.ts";

type Pattern<Text extends string, Operation> = p.Parsed<typeof pattern, Text, Operation>;

/** Reorders, splits and joins the dimensions of a tensor. */
export function rearrange<const Text extends string>(
  tensor: Tensor<Pattern<Text, "rearrange">["inputRank"]>,
  text: p.Checked<typeof pattern, Text, "rearrange">,
  ...sizes: p.Declared<Pattern<Text, "rearrange">["sizes"]>
): Tensor<Pattern<Text, "rearrange">["outputRank"]> {
  return run(tensor, p.parse(pattern, text, { context: "rearrange" }), ([only]) => only!, sizes[0]);
}

/** As `rearrange`, but the values along the axes that are not on the right become one. */
export function reduce<const Text extends string>(
  tensor: Tensor<Pattern<Text, "reduce">["inputRank"]>,
  text: p.Checked<typeof pattern, Text, "reduce">,
  reducer: Reducer,
  ...sizes: p.Declared<Pattern<Text, "reduce">["sizes"]>
): Tensor<Pattern<Text, "reduce">["outputRank"]> {
  return run(tensor, p.parse(pattern, text, { context: "reduce" }), reducer, sizes[0]);
}
