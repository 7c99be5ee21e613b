export { checkAsync, parseAsync, safeParseAsync, transformAsync } from "./async.ts";
export { check, refine } from "./check.ts";
export type { Problem } from "./problems.ts";
export { pipe, type StepSchema, transform, tryTransform } from "./steps.ts";
