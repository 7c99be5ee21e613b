// A result of this type can be named in emitted declarations only through a module that the user imports.
export type { JsonValue } from "@twintype/types";
export { json, type JsonGrammar } from "./json.ts";
export { type BigJsonValue, type JsonOptions, type ParseJson, parseJson } from "./parse-json.ts";
