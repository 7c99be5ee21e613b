export { ConversionError } from "./conversion-error.ts";
export { converter, type Converter } from "./converter.ts";
export { canConvert, conversions, type Conversions, convert, register } from "./registry.ts";
