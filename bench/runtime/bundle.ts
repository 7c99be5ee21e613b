import { gzipSync } from "node:zlib";
import { bundle } from "../../type-tests/harness/bundle.ts";

const PROGRAMS = {
  "nested lists": `
    import { lazy, map, multiple, or, parse, string, surround, token, toNumber } from "twintype/parsec";
    const group = surround(string("("), multiple(lazy(() => element)), string(")"));
    const element = or(map(token("\\\\d"), toNumber), group);
    export default (text) => parse(element, text);`,
  "the README's routes": `
    import { parse } from "twintype/parsec";
    import { route } from "../../scripts/start/grammar.ts";
    export default (text) => parse(route, text);`,
  "the README's routes, compiled": `export { parseRoute } from "../.scratch/compiled/written/readme.js";`,
  "a plain JSON grammar, compiled": `export { parseJson } from "../.scratch/compiled/written/plain.js";`,
  parseJson: `export { parseJson } from "twintype/parsec/json";`,
  "all of twintype/parsec": `export * from "twintype/parsec";`,
  "all of Parsimmon": `export { default } from "parsimmon";`,
  "Chevrotain's lexer and parser": `export { createToken, EmbeddedActionsParser, Lexer } from "chevrotain";`,
};

/** The bytes of each program, minified and gzipped. */
export function measureBundles(): { name: string; bytes: number }[] {
  return Object.entries(PROGRAMS).map(([name, contents]) => ({
    name,
    bytes: gzipSync(bundle(contents, import.meta.dirname), { level: 9 }).length,
  }));
}
