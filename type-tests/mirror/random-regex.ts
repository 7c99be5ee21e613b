// Seeded random regexes: mostly valid ones with texts they are likely to match, and some damaged sources.
import {
  call,
  createRandom,
  data,
  type Random,
  type Sample,
} from "../../packages/parsec/test/reference/index.ts";

export interface RegexSample {
  readonly source: string;
  readonly flags: string;
  readonly texts: readonly string[];
}

interface Part {
  readonly source: string;
  readonly write: () => string;
}

const ALPHABET = [
  "a",
  "a",
  "b",
  "b",
  "A",
  "B",
  "k",
  "1",
  "_",
  " ",
  "\n",
  "\r",
  "-",
  "é",
  "É",
  "ß",
  "µ",
  "²",
  "·",
  "$",
  "\u00a0",
  "я",
  "\u212a",
  "𝄪",
  ".",
];
const ESCAPES = ["\\d", "\\D", "\\w", "\\W", "\\s", "\\S", "\\n", "\\x61", "\\u0062", "\\.", "\\cJ", "."];
const PROPERTIES = [
  ..."L Lu Ll Lo Lm M N Nd No P Pd Pc Ps Pi Po S Sm Sc Sk So Z Zs C Cc Cf LC".split(" "),
  ..."ID_Start ID_Continue IDS IDC Letter Uppercase_Letter gc=Lu General_Category=Nd".split(" "),
  ..."Alphabetic ASCII Any White_Space Script=Latin Emoji".split(" "),
];
const RARE = [
  "\\0",
  "\\/",
  "\\-",
  "\\a",
  "\\u{61}",
  "\\xg",
  "\\p{L}",
  "\\u044f",
  "{",
  "}",
  "]",
  "a{ 1}",
  "a{,2}",
];
const MEMBERS = [
  "a",
  "b",
  "a-c",
  "A-Z",
  "0-9",
  "\\d",
  "\\w",
  "\\W",
  "\\s",
  "\\S",
  "\\n",
  "-",
  "é",
  "\\b",
  ".",
];
const RARE_MEMBERS = [
  "𝄪",
  "^",
  "\\]",
  "\\d-a",
  "а-я",
  "\\x00-\\x1f",
  "\\x80-\\uffff",
  "\\-",
  "b-a",
  "[",
  "\\u2028",
];
const BOUNDS = [
  ["*", 0, 3],
  ["+", 1, 3],
  ["?", 0, 1],
  ["{2}", 2, 2],
  ["{0,2}", 0, 2],
  ["{1,}", 1, 2],
  ["{0}", 0, 0],
] as const;
const DAMAGE = [
  "(",
  ")",
  "[",
  "]",
  "\\",
  "*",
  "{",
  "{2,1}",
  "?",
  "(?",
  "(?<",
  "\\k",
  "\\3",
  "\\u",
  "|",
  "\\c",
];

function createPattern({ below, chance, choose, weighted }: Random, flags: string): Part {
  const groups: { name: string | undefined; last: string }[] = [];
  const fixed = (source: string, text = ""): Part => ({ source, write: () => text });

  function single(source: string): Part {
    try {
      const fits = ALPHABET.filter((letter) => new RegExp(`^(?:${source})$`, flags).test(letter));
      return { source, write: () => (fits.length ? choose(fits) : source) };
    } catch {
      return fixed(source);
    }
  }
  const isUnicode = flags.includes("u");
  const property = () => `\\${chance(0.75) ? "p" : "P"}{${choose(PROPERTIES)}}`;
  function characterClass(): Part {
    const member = () =>
      isUnicode && chance(0.15) ? property() : choose(chance(0.1) ? RARE_MEMBERS : MEMBERS);
    const members = Array.from({ length: below(4) }, member);
    return single(`[${chance(0.35) ? "^" : ""}${members.join("")}]`);
  }
  function capture(depth: number): Part {
    const group = { name: chance(0.3) ? `n${groups.length}` : undefined, last: "" };
    groups.push(group);
    const body = alternatives(depth - 1);
    return {
      source: `(${group.name ? `?<${group.name}>` : ""}${body.source})`,
      // A group that refers to itself would grow with each text.
      write: () => (group.last = [...body.write()].slice(0, 40).join("")),
    };
  }
  function backreference(): Part {
    const index = below(groups.length);
    const group = groups[index]!;
    return { source: group.name ? `\\k<${group.name}>` : `(?:\\${index + 1})`, write: () => group.last };
  }
  function atom(depth: number): Part {
    const nested = depth > 0 ? 1 : 0;
    return weighted<() => Part>([
      [8, () => single(choose(ALPHABET))],
      [4, () => single(choose(ESCAPES))],
      [0.5, () => single(choose(RARE))],
      [isUnicode ? 2 : 0.1, () => single(property())],
      [4, characterClass],
      [5 * nested, () => capture(depth)],
      [2 * nested, () => wrapped("?:", depth)],
      [0.7 * nested, () => fixed(`(?:${wrapped("?=", depth).source})`)],
      [groups.length ? 3 : 0, backreference],
    ])();
  }
  function wrapped(mark: string, depth: number): Part {
    const body = alternatives(depth - 1);
    return { source: `(${mark}${body.source})`, write: mark === "?:" ? body.write : () => "" };
  }
  function term(depth: number): Part {
    if (chance(0.08)) return fixed(choose(["^", "$", "\\b", "\\B"]));
    if (depth > 0 && chance(0.08)) return wrapped(chance(0.05) ? "?<=" : choose(["?=", "?!"]), depth);
    const item = atom(depth);
    if (chance(0.55)) return item;
    const [quantifier, least, most] = choose(BOUNDS);
    return {
      source: item.source + quantifier + (chance(0.3) ? "?" : ""),
      write: () => Array.from({ length: least + below(most - least + 1) }, item.write).join(""),
    };
  }
  function sequence(depth: number): Part {
    const terms = Array.from({ length: chance(0.05) ? 0 : 1 + below(3) }, () => term(depth));
    return {
      source: terms.map((each) => each.source).join(""),
      write: () => terms.map((each) => each.write()).join(""),
    };
  }
  function alternatives(depth: number): Part {
    const branches = Array.from({ length: chance(0.3) ? 2 : 1 }, () => sequence(depth));
    return { source: branches.map((each) => each.source).join("|"), write: () => choose(branches).write() };
  }
  return alternatives(2);
}

export function randomRegex(seed: number, textCount = 3): RegexSample {
  const random = createRandom(seed);
  const { below, chance, choose } = random;
  const flags = [..."imsu"].filter((flag) => chance(flag === "u" ? 0.5 : 0.25)).join("");
  const pattern = createPattern(random, flags);
  const insert = (text: string, extra: string): string =>
    [...text].toSpliced(below(text.length + 1), below(2), extra).join("");
  const texts = Array.from({ length: textCount }, () => {
    const text = [...pattern.write()].slice(0, 12).join("") + (chance(0.5) ? choose(ALPHABET) : "");
    return chance(0.3) ? insert(text, choose(ALPHABET)) : text;
  });
  const source = chance(0.2) ? insert(pattern.source, choose(DAMAGE)) : pattern.source;
  return { source, flags, texts: [...new Set(texts)] };
}

export function isValid({ source, flags }: RegexSample): boolean {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

/** A valid regex, as a grammar that takes any text. Some start a character in, so that anchors have one behind them. */
export function regexSample(seed: number, textCount: number): Sample {
  let sample = randomRegex(seed, textCount);
  for (let retry = 1; !isValid(sample); retry++)
    sample = randomRegex(seed + retry * 2 ** 28 + retry, textCount);
  const lead = ["", "a", "", "\n"][seed % 4]!;
  const regex = call(seed % 7 < 3 ? "regex" : "token", data(sample.source), data(sample.flags));
  const rule = call(
    "concat",
    call("string", data(lead)),
    call("optional", regex),
    call("token", data("[^]*")),
  );
  return { rules: [rule], texts: sample.texts.map((text) => lead + text) };
}
