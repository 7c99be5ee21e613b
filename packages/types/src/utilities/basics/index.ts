export type { Brand } from "./brand.ts";
export type { JsonObject, JsonValue, Jsonify } from "./json.ts";
export type { Primitive } from "./primitive.ts";
export type { Arrayable, Constructor, EmptyObject, Promisable } from "./shapes.ts";
