export type { Curry } from "./curry.ts";
export type { Call, Fn } from "./fn.ts";
export type { ConstantFn, ExtendsFn, IdentityFn, IsEqualFn, NotFn, UnionToTupleFn } from "./forms/basics.ts";
export type {
  AbsFn,
  AddFn,
  DivideFn,
  GreaterThanFn,
  GreaterThanOrEqualFn,
  LessThanFn,
  LessThanOrEqualFn,
  MaxFn,
  MinFn,
  ModuloFn,
  MultiplyFn,
  NegateFn,
  SubtractFn,
} from "./forms/numbers.ts";
export type {
  EntriesFn,
  FromEntriesFn,
  GetFn,
  KeysOfUnionFn,
  MergeFn,
  OmitFn,
  PickFn,
  SimplifyFn,
  ValueOfFn,
} from "./forms/objects.ts";
export type {
  CamelCaseFn,
  CapitalizeFn,
  EndsWithFn,
  JoinFn,
  KebabCaseFn,
  LengthFn,
  LowercaseFn,
  PascalCaseFn,
  RepeatFn,
  ReplaceAllFn,
  ReplaceFn,
  SnakeCaseFn,
  SplitFn,
  StartsWithFn,
  ToNumberFn,
  TrimFn,
  UppercaseFn,
} from "./forms/strings.ts";
export type {
  AtFn,
  ConcatFn,
  FlattenFn,
  HeadFn,
  IncludesFn,
  LastFn,
  ReverseFn,
  SliceFn,
  TailFn,
  ZipFn,
} from "./forms/tuples.ts";
export type { FilterKeys, FilterValues, MapKeys, MapValues, ReduceObject } from "./over-objects.ts";
export type { FilterTuple, MapTuple, ReduceTuple } from "./over-tuples.ts";
export type { FilterUnion, MapUnion, ReduceUnion } from "./over-unions.ts";
export type { PartialApply } from "./partial-apply.ts";
export type { Compose, Flow, Pipe } from "./pipe.ts";
export type { _ } from "./placeholder.ts";
