export { array, type ArraySchema } from "./array.ts";
export { format, type FormatSchema, parsed, type ParsedSchema } from "./format.ts";
export { jsonText, type JsonTextSchema } from "./json-text.ts";
export { lazy, type LazySchema } from "./lazy.ts";
export { enumeration as enum, literal } from "./literal.ts";
export { annotate, brand, type BrandSchema, withMessage } from "./notes.ts";
export { bigint, date, number, type NumberOptions, type NumberSchema } from "./number.ts";
export { looseObject, object, type ObjectSchema, strictObject } from "./object.ts";
export {
  type DefaultSchema,
  nullable,
  type NullableSchema,
  optional,
  type OptionalSchema,
  withDefault,
} from "./optional.ts";
export type { Range } from "./options.ts";
export { record, type RecordSchema } from "./record.ts";
export { extend, omit, partial, pick } from "./reshape.ts";
export { boolean, instanceOf, unknown } from "./simple.ts";
export { pipe, refine, type StepSchema, transform } from "./steps.ts";
export { string } from "./string.ts";
export { tuple, type TupleSchema } from "./tuple.ts";
export { union, type UnionSchema } from "./union.ts";
