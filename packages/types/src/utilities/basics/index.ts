export type { Brand, Unbrand } from "./brand.ts";
export type { JsonArray, JsonObject, JsonPrimitive, JsonValue } from "./json.ts";
export type { Jsonify } from "./jsonify.ts";
export type { PackageJson } from "./package-json.ts";
export type { Primitive } from "./primitive.ts";
export type {
  Arrayable,
  AsyncReturnType,
  Class,
  Constructor,
  EmptyObject,
  Promisable,
  TypedArray,
  UnknownArray,
  UnknownRecord,
} from "./shapes.ts";
export type { TsConfigJson } from "./tsconfig-json.ts";
