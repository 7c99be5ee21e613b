// Programs that parse a JSON document in the type checker, for the budget tests and the benchmark.
import { typeOf } from "../mirror/verdicts.ts";

/** The first `count` users of the benchmark documents. Ten make about 1 KB. */
export function usersDocument(count: number): string {
  const users = Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    name: `User number ${index}`,
    email: `user${index}@example.com`,
    active: index % 2 === 0,
    tags: [`a${index}`, `b${index}`],
  }));
  return JSON.stringify({ users });
}

export const WAYS = ["compiled", "interpreted"] as const;
type Way = (typeof WAYS)[number];

/** Only parses, which is what a figure for the parser should count. */
export function parsing(text: string, way: Way = "compiled"): string {
  // Inside another grammar, `json` is interpreted.
  if (way === "interpreted")
    return `import { parse, rule } from "twintype/parsec";
import { json } from "twintype/parsec/json";
export const value = parse(rule("document", json), ${JSON.stringify(text)});\n`;
  return `import { parseJson } from "twintype/parsec/json";\nexport const value = parseJson(${JSON.stringify(text)});\n`;
}

/** Compiles only if the type of the parse and that of `JSON.parse`'s value are identical. */
export function parsingExactly(text: string, way?: Way): string {
  return `${parsing(text, way)}
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
export const isExact: Same<typeof value, ${typeOf(JSON.parse(text))}> = true;`;
}

/** The main job's grammar on a short literal. */
export const MAIN_JOB = `import { lazy, map, multiple, or, parse, string, surround, token, toNumber } from "twintype/parsec";
const leaf = map(token("\\\\d"), toNumber);
const group = surround(string("("), multiple(lazy(() => element)), string(")"));
const element = or(leaf, group);
export const value: [0, 1, [2]] = parse(element, "(01(2))");`;
