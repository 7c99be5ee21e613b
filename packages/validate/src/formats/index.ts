export * from "./dates.ts";
export * from "./identifiers.ts";
export * from "./network.ts";
export * from "./numbers.ts";
export * from "./styles.ts";
export type { Format } from "./table.ts";
