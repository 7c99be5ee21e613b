export type { KeysByValue, OmitByValue, PickByValue } from "./by-value.ts";
export type { Entries, FromEntries, Invert, ValueOf } from "./entries.ts";
export type { Exact } from "./exact.ts";
export type {
  CamelCasedProperties,
  KebabCasedProperties,
  PascalCasedProperties,
  SnakeCasedProperties,
} from "./key-case.ts";
export type {
  IsOptionalKeyOf,
  OptionalKeys,
  ReadonlyKeys,
  RequiredKeys,
  StringKeyOf,
  WritableKeys,
} from "./keys.ts";
export type { Merge } from "./merge.ts";
export type { SetNonNullable, SetOptional, SetReadonly, SetRequired, Writable } from "./modifiers.ts";
export type { OmitIndexSignature, PickIndexSignature, StrictOmit } from "./omit.ts";
export type { RequireAllOrNone, RequireAtLeastOne, RequireExactlyOne, RequireOneOrNone } from "./require.ts";
export type { Simplify } from "./simplify.ts";
