export type { DeepOmit, SetNonNullableDeep, SetRequiredDeep } from "./edit.ts";
export type {
  CamelCasedPropertiesDeep,
  KebabCasedPropertiesDeep,
  PascalCasedPropertiesDeep,
  SnakeCasedPropertiesDeep,
} from "./key-case.ts";
export type { DeepMerge } from "./merge.ts";
export type {
  DeepNonNullable,
  DeepPartial,
  DeepReadonly,
  DeepRequired,
  DeepWritable,
  SimplifyDeep,
} from "./modifiers.ts";
export type { DeepPick } from "./pick.ts";
