export { complete, type Completion } from "./complete.ts";
export { toEbnf } from "./ebnf.ts";
export { trace, type Trace, type TraceEvent } from "./trace.ts";
