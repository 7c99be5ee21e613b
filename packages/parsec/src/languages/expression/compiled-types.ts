// The build puts compiled types in the place of this file: see scripts/build/compile-types.ts.
export type { TypingGrammar as CompiledTyping } from "./typing.ts";
