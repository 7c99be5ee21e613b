// What the build compiles to types. The twins are exported so that they can name them, and need not reach them through the grammar.
export { json } from "./grammar.ts";
export type * from "./members.ts";
export type * from "./settings.ts";
export { withOptions } from "./with-options.ts";
