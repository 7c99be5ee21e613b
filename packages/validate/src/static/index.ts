export { constant, type Valid } from "./constant.ts";
export { schemaFor } from "./schema-for.ts";
