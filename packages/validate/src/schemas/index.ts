export { annotate, named } from "./annotations.ts";
export { array, type ArraySchema } from "./array.ts";
export { brand, type BrandSchema } from "./brand.ts";
export { mapOf, type MapSchema, setOf, type SetSchema } from "./collections.ts";
export { completeRecord } from "./complete-record.ts";
export { type DefaultSchema, withDefault } from "./default.ts";
export { type FallbackSchema, withFallback } from "./fallback.ts";
export { intersection, type IntersectionSchema } from "./intersection.ts";
export { lazy, type LazySchema } from "./lazy.ts";
export type { LeafSchema } from "./leaf.ts";
export { enumeration as enum, type EnumSchema, literal, type LiteralSchema } from "./literal.ts";
export { translate, withMessage } from "./messages.ts";
export { bigint, date, number, type NumberOptions, type NumberSchema } from "./number.ts";
export { object, type ObjectSchema } from "./object.ts";
export {
  exactOptional,
  type ExactOptionalSchema,
  nullable,
  type NullableSchema,
  nullish,
  optional,
  type OptionalSchema,
} from "./optional.ts";
export { record, type RecordSchema } from "./record.ts";
export { boolean, instanceOf, unknown } from "./simple.ts";
export { string } from "./string.ts";
export { tuple, type TupleSchema } from "./tuple.ts";
export { union, type UnionSchema } from "./union.ts";
export { looseObject, strictObject } from "./unknown-keys.ts";
