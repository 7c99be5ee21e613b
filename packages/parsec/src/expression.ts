export * from "./languages/expression/index.ts";
