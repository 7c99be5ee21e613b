export { check, checkFolder, type Diagnostic, readDiagnostics, type Report } from "./check.ts";
export { type Compiler, compilers, runCompiler } from "./compilers.ts";
export { emitDeclarations } from "./emit.ts";
export { createProject, type ProjectOptions, repositoryRoot, type Sources } from "./project.ts";
