import type { CompiledJson } from "./compiled-types.ts";
import { type DocumentGrammar, json as document } from "./grammar.ts";

/** The type of `json`. It has the grammar's compiled types, in a build. */
export interface JsonGrammar extends DocumentGrammar, Omit<CompiledJson, keyof DocumentGrammar | "name"> {}

/**
 * The grammar of a JSON text, with any whitespace around it. Its values equal those of `JSON.parse`.
 *
 * @example
 * ```ts
 * import { concat, parse, string } from "twintype/parsec";
 * import { json } from "twintype/parsec/json";
 *
 * const message = parse(concat(string("data:"), json), "data: [1, true]"); //=> ["data:", [1, true]]
 * ```
 */
export const json = document as JsonGrammar;
