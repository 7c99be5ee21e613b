export { deepPartial, type DeepPartialSchema } from "./deep-partial.ts";
export { extend } from "./extend.ts";
export { omit, partial, pick, required } from "./keys.ts";
export { readonly, type ReadonlySchema } from "./readonly.ts";
