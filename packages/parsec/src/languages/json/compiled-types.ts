// The build puts compiled types in the place of this file: see scripts/build/compile-types.ts.
import type { JsonWithOptions } from "./with-options.ts";

export type { DocumentGrammar as CompiledJson } from "./grammar.ts";
export type CompiledWithOptions = JsonWithOptions<unknown>;
