export { json, type JsonGrammar } from "./grammar.ts";
export { parseJson } from "./parse-json.ts";
