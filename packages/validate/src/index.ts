// A user's emitted declarations name this, and may reach it only through this package.
export type { Brand } from "@twintype/types";
export * from "./checks/index.ts";
export * from "./conversions/index.ts";
export * from "./core/index.ts";
export * from "./paths/index.ts";
export * from "./reshape/index.ts";
export * from "./schemas/index.ts";
export * from "./static/index.ts";
export * from "./text/index.ts";
