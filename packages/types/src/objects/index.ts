export type { Simplify } from "./simplify.ts";
