import { expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { createRandom } from "../reference/index.ts";
import { SCALE } from "./support.ts";

const ATOMS =
  String.raw`a b A 1 é 𝄪 . \d \w \s \S \. \\ \n [ab] [^a] [] [^] [\]a] [(|] [[a]--b] \x61 \xZZ \u0061 \u{61} \u{2} \p{L}
  \P{L} \cJ \c \0 \1 \141 \k<n> ^ $ \b \B { } ] {1 \ud834\udd2a`.split(/\s+/);
const GROUPS = ["(", "(?:", "(?<n>", "(?=", "(?!", "(?<=", "(?<!", "(?i:"];
const QUANTIFIERS = ["*", "+", "?", "*?", "+?", "{0}", "{2}", "{0,1}", "{1,}", "{2}?", "{,1}"];
const LETTERS = [..."aabA1 \n.\\é𝄪{}]uxZ"];

test(
  "what the engine works out about a regex never changes what it matches",
  { timeout: 60_000 * SCALE },
  () => {
    const { below, chance, choose } = createRandom(1);
    const write = (depth: number): string =>
      Array.from({ length: 1 + below(depth + 1) }, () => {
        const atom = depth > 0 && chance(0.3) ? `${choose(GROUPS)}${write(depth - 1)})` : choose(ATOMS);
        return atom + (chance(0.4) ? choose(QUANTIFIERS) : "") + (chance(0.15) ? "|" : "");
      }).join("");
    let matches = 0;
    for (let count = 0; count < 4000 * SCALE; count++) {
      const [source, flags] = [write(below(3)), choose(["", "", "i", "u", "iu", "s", "m", "v"])];
      let regex;
      try {
        regex = new RegExp(source, `${flags}y`);
      } catch {
        continue;
      }
      // A choice is ruled out by the token's first characters, so that is where a wrong set would show.
      const parser = p.optional(p.token(source, flags));
      for (let tries = 0; tries < 12; tries++) {
        const text = choose([..."a \n"]) + Array.from({ length: below(4) }, () => choose(LETTERS)).join("");
        regex.lastIndex = 1;
        const wanted = regex.exec(text)?.[0];
        if (wanted) matches++;
        const { value } = p.parsePrefix(parser, text, { start: 1 }) as any;
        if (value !== wanted) expect(value, `/${source}/${flags} on ${JSON.stringify(text)}`).toBe(wanted);
      }
    }
    expect(matches).toBeGreaterThan(2000);
  },
);
