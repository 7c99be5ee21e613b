// A result of this type can be named in emitted declarations only through a module that the user imports.
export type { JsonValue } from "@twintype/types";
export { json, type JsonGrammar } from "./grammar.ts";
export { parseJson } from "./parse-json.ts";
