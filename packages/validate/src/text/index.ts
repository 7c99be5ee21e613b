export { coerce, type CoercedSchema } from "./coerce.ts";
export { fields, type FieldsSchema } from "./form/fields.ts";
export { format, type FormatSchema, parsed, type ParsedSchema } from "./format.ts";
export { jsonText, type JsonTextSchema } from "./json-text.ts";
export { lowercase, type TidySchema, trim, uppercase } from "./tidy.ts";
