export type { Defer, Result, x1e9 } from "./x1e9.ts";
