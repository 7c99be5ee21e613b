// Seeded JSON texts, whole and damaged.
import type { createRandom } from "./reference/index.ts";

const PIECES = String.raw`a é 😀 __proto__ 0 \n \" \\ \/ \b \f \r \t \u00e9 \u0000 \uD83D \ude00`.split(" ");
const BLANKS = [" ", "\n", "\r\n", "\t "];
const COMMENTS = ["//\n", '// "a, ]\r\n', "// /* }\r", "/**/", "/*/ ] */", "/** //\n*, **/"];

/** With `isLoose`, it may have comments and trailing commas, and repeats more keys. */
export function randomJson({ below, chance, choose }: ReturnType<typeof createRandom>, isLoose = false) {
  const some = (most: number, write: () => string) => Array.from({ length: below(most + 1) }, write);
  const hasComments = isLoose && chance(0.5);
  const space = () => (chance(0.7) ? "" : choose(hasComments && chance(0.5) ? COMMENTS : BLANKS));
  const pieces = [...PIECES, ...(isLoose ? ["//", "/*", ",]"] : ["\u2028", "\ud800", "\x7f"])];
  const quoted = () => `"${some(3, () => choose(pieces)).join("")}"`;
  const key = () => (isLoose && chance(0.5) ? choose(['"a"', '"\\u0061"', '"\\n"']) : quoted());
  const numeral = () =>
    choose(["", "-"]) +
    choose(["0", "7", "9007199254740991", "9007199254740992", "90071992547409931"]) +
    choose(["", "", ".0", ".125"]) +
    choose(["", "", "", "e3", "E-400", "e+400"]);
  const list = (write: () => string) => {
    const items = some(3, write).join(",");
    return items && isLoose && chance(0.2) ? `${items},${space()}` : items || space();
  };
  const write = (depth: number): string => {
    const array = () => `[${list(() => write(depth - 1))}]`;
    const object = () => `{${list(() => `${space()}${key()}${space()}:${write(depth - 1)}`)}}`;
    const word = () => choose(["true", "false", "null"]);
    const kinds = [quoted, numeral, word, ...(depth ? [array, object, array, object] : [])];
    return space() + choose(kinds)() + space();
  };

  let text = write(3) + (hasComments && chance(0.2) ? "// end" : "");
  for (let edits = isLoose && chance(0.5) ? 0 : below(3); edits > 0; edits--) {
    const at = below(text.length + 1);
    text = text.slice(0, at) + choose(["", ...'"\\,:[]{}0-+.eu \n\0\v\u00a0/*']) + text.slice(at + below(2));
  }
  return text;
}

/** Each of the sixteen ways to set the switches. */
export const SETTINGS = Array.from({ length: 16 }, (_, bits) => ({
  comments: (bits & 1) > 0,
  trailingCommas: (bits & 2) > 0,
  bigIntegers: (bits & 4) > 0,
  uniqueKeys: (bits & 8) > 0,
}));
