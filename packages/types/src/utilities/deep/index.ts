export type {
  CamelCasedPropertiesDeep,
  KebabCasedPropertiesDeep,
  PascalCasedPropertiesDeep,
  SnakeCasedPropertiesDeep,
} from "./key-case.ts";
export type { DeepMerge } from "./merge.ts";
export type { DeepNonNullable, DeepPartial, DeepReadonly, DeepRequired, DeepWritable } from "./modifiers.ts";
export type { DeepOmit, DeepPick } from "./select.ts";
