export type { Range } from "./arguments.ts";
export { disableCodeGeneration } from "./compile.ts";
export type { Issue, Translator } from "./issues.ts";
export type { Accepted } from "./narrowing.ts";
export { is, parse, safeParse, toJsonSchema } from "./parse.ts";
export type { ParseOptions, Result } from "./result.ts";
export type { AnySchema, Infer, InferInput, MemberSchema, Schema } from "./schema.ts";
export { ValidationError } from "./validation-error.ts";
