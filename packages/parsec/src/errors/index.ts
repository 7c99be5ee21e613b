export { codeFrame } from "./code-frame.ts";
export { ParseError } from "./parse-error.ts";
