export * from "./languages/json/index.ts";
