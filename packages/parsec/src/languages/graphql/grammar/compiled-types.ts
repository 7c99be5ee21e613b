// The build puts compiled types in the place of this file: see scripts/build/compile-types.ts.
export type {
  ExecutableGrammar as CompiledExecutable,
  DocumentGrammar as CompiledGraphql,
} from "./document.ts";
