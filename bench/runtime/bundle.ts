import { gzipSync } from "node:zlib";
import { bundle } from "../../type-tests/harness/bundle.ts";

/** Each program, and after it those of its peers. compile.ts writes the compiled grammars. */
export const PROGRAMS = {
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
  "path-to-regexp's parse": `export { parse } from "path-to-regexp";`,
  "a plain JSON grammar, compiled": `export { parseJson } from "../.scratch/compiled/written/plain.js";`,
  parseJson: `export { parseJson } from "twintype/parsec/json";`,
  evaluate: `export { evaluate } from "twintype/parsec/expression";`,
  gql: `
    import { createGraphQL } from "twintype/parsec/graphql";
    export const gql = createGraphQL();`,
  parseGraphQL: `export { parseGraphQL } from "twintype/parsec/graphql";`,
  "graphql-js's parse": `export { parse } from "graphql";`,
  "a form with email, url and uuid": `
    import * as v from "twintype/validate";
    import { email, url, uuid } from "twintype/validate/formats";
    const form = v.object({ email, site: url, id: uuid });
    export const read = (data) => v.safeParse(form, data);`,
  "the form in zod/mini": `
    import * as z from "zod/mini";
    const form = z.object({ email: z.email(), site: z.url(), id: z.uuid() });
    export const read = (data) => z.safeParse(form, data);`,
  "all of twintype/parsec": `export * from "twintype/parsec";`,
  "all of Parsimmon": `export { default } from "parsimmon";`,
  "Chevrotain's lexer and parser": `export { createToken, EmbeddedActionsParser, Lexer } from "chevrotain";`,
};

/** The bytes of a program, minified and gzipped. */
export function sizeOf(program: string): number {
  return gzipSync(bundle(program, import.meta.dirname), { level: 9 }).length;
}

export function measureBundles(): { name: string; bytes: number }[] {
  return Object.entries(PROGRAMS).map(([name, program]) => ({ name, bytes: sizeOf(program) }));
}
