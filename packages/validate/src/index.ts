export * from "./conversions/index.ts";
export * from "./core/index.ts";
export * from "./paths/index.ts";
export * from "./schemas/index.ts";
export * from "./static/index.ts";
