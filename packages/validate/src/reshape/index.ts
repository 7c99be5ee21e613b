export { extend } from "./extend.ts";
export { omit, partial, pick, required } from "./keys.ts";
export { readonly } from "./readonly.ts";
