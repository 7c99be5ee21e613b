export type { Extends } from "./extends.ts";
export type { IsEqual } from "./is-equal.ts";
export type { IsLiteral, IsNumericLiteral, IsStringLiteral } from "./is-literal.ts";
export type { IsTuple } from "./is-tuple.ts";
export type { IsUnion } from "./is-union.ts";
export type { And, If, Not, Or, Xor } from "./logic.ts";
export type { IsAny, IsNever, IsUnknown } from "./top-and-bottom.ts";
