import { PROGRAMS, sizeOf, sizeOfCompiledRoutes } from "../../type-tests/parsec/programs.ts";

/** Each of ours, and after it its peers. compile.ts writes the plain grammar. */
const ROWS = {
  "path-to-regexp's parse": `export { parse } from "path-to-regexp";`,
  "the README's routes": PROGRAMS["the README's routes"],
  "nested lists": `
    import { lazy, map, multiple, or, parse, string, surround, token, toNumber } from "twintype/parsec";
    const group = surround(string("("), multiple(lazy(() => element)), string(")"));
    const element = or(map(token("\\\\d"), toNumber), group);
    export default (text) => parse(element, text);`,
  "a plain JSON grammar, compiled": `export { parseJson } from "../.scratch/compiled/written/plain.js";`,
  parseJson: PROGRAMS.parseJson,
  "JSON in Chevrotain": `export { json } from "./chevrotain/json.ts";`,
  evaluate: PROGRAMS.evaluate,
  "expr-eval": `export { Parser } from "expr-eval";`,
  "jsep, which only parses": `export { default } from "jsep";`,
  gql: PROGRAMS.gql,
  "gql.tada's graphql": `export { graphql } from "gql.tada";`,
  parseGraphQL: PROGRAMS.parseGraphQL,
  "graphql-js's parse": `export { parse } from "graphql";`,
  "a form with email, url and uuid": PROGRAMS["a form with email, url and uuid"],
  "a form of plain strings": PROGRAMS["a form of plain strings"],
  "the first form in zod/mini": `
    import * as z from "zod/mini";
    const form = z.object({ email: z.email(), site: z.url(), id: z.uuid() });
    export const read = (data) => z.safeParse(form, data);`,
  "all of twintype/parsec": `export * from "twintype/parsec";`,
  "all of Parsimmon": `export { default } from "parsimmon";`,
  "Chevrotain's lexer and parser": `export { createToken, EmbeddedActionsParser, Lexer } from "chevrotain";`,
};

/** The bytes of each program, minified and gzipped. */
export async function measureBundles(): Promise<{ name: string; bytes: number }[]> {
  return [
    { name: "the README's routes, compiled", bytes: await sizeOfCompiledRoutes(false) },
    { name: "the same, without sideEffects: false", bytes: await sizeOfCompiledRoutes(true) },
    ...Object.entries(ROWS).map(([name, program]) => ({ name, bytes: sizeOf(program, import.meta.dirname) })),
  ];
}
