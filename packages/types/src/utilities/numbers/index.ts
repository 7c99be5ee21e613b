export type { Add, Divide, Modulo, Multiply, Subtract } from "./arithmetic.ts";
export type {
  Compare,
  GreaterThan,
  GreaterThanOrEqual,
  LessThan,
  LessThanOrEqual,
  Max,
  Min,
} from "./compare.ts";
export type { IntRange } from "./int-range.ts";
export type { Abs, Integer, Negate, NonNegativeInteger } from "./sign.ts";
