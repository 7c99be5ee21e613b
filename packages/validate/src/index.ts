export * from "./core/index.ts";
export * from "./schemas/index.ts";
