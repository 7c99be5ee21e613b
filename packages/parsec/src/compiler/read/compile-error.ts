/** A fault in the module that was to be compiled, or in its project. The message does not name the module. */
export class CompileError extends Error {}
