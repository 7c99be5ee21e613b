export { disableCodeGeneration } from "./compile.ts";
export { is, parse, safeParse, toJsonSchema } from "./parse.ts";
export type { Result } from "./result.ts";
export type { AnySchema, Infer, InferInput, Schema } from "./schema.ts";
export { ValidationError } from "./validation-error.ts";
export type { Issue, Limits } from "./walk.ts";
