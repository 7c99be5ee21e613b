export * from "./languages/graphql/index.ts";
