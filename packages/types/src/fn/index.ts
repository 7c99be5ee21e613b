export type { Call, Fn } from "./fn.ts";
