// The parts that read text directly.
import { call, code, data } from "../description.ts";
import { type Maker, OTHER, type Part, type Pen, type Site, TEXT, times } from "./part.ts";
import { omissible, scalar, settings, variadic } from "./vague.ts";

// Few letters, so that alternatives overlap and random texts get somewhere.
export const LETTERS = ["a", "a", "b", "b", "c", "1", "2", ",", " ", "(", ")", "\n", "\r", "A", "é", "𝄪"];

const STRINGS = [
  "a",
  "a",
  "b",
  "b",
  "c",
  "ab",
  "ba",
  "abc",
  ",",
  " ",
  "(",
  ")",
  "1",
  "\n",
  "\r\n",
  "é",
  "𝄪",
  "",
];

type Pattern = readonly [source: string, flags: string, samples: readonly string[]];

/** Patterns within the syntax that the type checker reads. */
const PLAIN_PATTERNS: readonly Pattern[] = [
  ["\\d", "", ["1", "2"]],
  ["\\d+", "", ["1", "12", "221"]],
  ["[ab]", "", ["a", "b"]],
  ["[a-c]+", "", ["a", "bc", "cab"]],
  ["a*", "", ["", "a", "aa"]],
  ["b?", "", ["", "b"]],
  ["\\s*", "", ["", " ", "\n ", "\r\n"]],
  [" +", "", [" ", "  "]],
  ["[^,]*", "", ["", "a", "b1"]],
  ["[^,]+", "", ["a", "b1", ","]],
  ["[^ ]+", "", ["ab", "é", " "]],
  ["[^a\\n]", "", ["b", "(", "é"]],
  ["[^a]", "u", ["b", "𝄪"]],
  ["a|ab", "", ["a"]],
  ["(?:ab|a)b", "", ["ab", "abb"]],
  ["(?<x>a)(?<y>b)?", "", ["a", "ab"]],
  ["(?:ab)+", "", ["ab", "abab"]],
  ["[ab]{2}", "", ["ab", "bb"]],
  ["a{0,2}c", "", ["c", "aac"]],
  ["\\w+", "", ["a", "A1", "cb"]],
  ["\\(|", "", ["(", ""]],
  [".", "", ["a", ",", "é"]],
  ["1?(\\d|,)", "", ["1", "12", ","]],
];

/** Patterns that the type checker may leave to the runtime. */
const EXOTIC_PATTERNS: readonly Pattern[] = [
  ["ab?", "i", ["A", "ab"]],
  ["\\p{L}+", "u", ["é", "aA"]],
  ["[[a-c]--b]", "v", ["a", "c"]],
  [".", "s", ["\n", "b"]],
  ["a(?!b)", "", ["a"]],
  ["(?=b)", "", [""]],
  ["(?<=a)b", "", ["b"]],
  ["\\b", "", [""]],
  ["^a|$", "m", ["a", ""]],
  ["(?<x>a|b)\\1", "", ["aa", "bb"]],
  ["[ab]+?", "", ["a", "b"]],
  ["a*?b", "", ["b", "aab"]],
];

/** The tokens of real languages: a pattern, its flags, the characters that start it and those that go on with it. */
const RUNS: readonly (readonly [source: string, flags: string, starts: string, rest: string])[] = [
  ["\\d+", "", "0123456789", "0123456789"],
  ["[1-9]\\d{0,3}", "", "123", "059"],
  ["\\d+(?:\\.\\d+)?", "", "1279", "05"],
  ["[a-z]+", "", "abcxyz", "abcdeixyz"],
  ["[a-z]+", "i", "abXY", "abcKXY"],
  ["\\w+", "", "abA1_", "abcAZ19_"],
  ["[A-Za-z_]\\w*", "", "abZ_", "abcXY01_"],
  ["[a-z][a-z0-9-]*", "", "abc", "abc12-"],
  ["[0-9a-f]{2,8}", "i", "0aF", "09afAF"],
  ["[^\\s!-/:-@[-`{-~]+", "", "aé𝄪я", "ab1é𝄪я"],
  ["[^\\s!-/:-@[-`{-~]+", "u", "aé𝄪", "ab1é𝄪"],
  ["[a-zà-ÿ]+", "", "aéñ", "abéñü"],
  ["\\p{L}+", "u", "aéZ", "abßéÑ"],
  ["\\p{ID_Start}\\p{ID_Continue}*", "u", "aé", "ab1_é·"],
];

const WORDS = ["a", "ab", "abc", "in", "int", "into", "select", "Set", "null", "b1", "c+", "é"];

function leaf(term: Part["term"], nullable: boolean, text: () => string, shape = TEXT): Part {
  function write(pen: Pen): string {
    const written = text();
    pen.room.left -= written.length + 1;
    return written;
  }
  return { term, nullable, shape, write };
}

export const exactly =
  (text: string): Maker =>
  (site) =>
    leaf(call("string", scalar(site, text, STRINGS)), !text, () => text);

export const mark: Maker = (site) => exactly(site.freshMark())(site);

function patternOf(
  site: Site,
  source: string,
  flags: string,
  nullable: boolean,
  text: () => string,
  name = "token",
): Part {
  const shape = name === "token" ? TEXT : ({ is: "tuple", items: [TEXT] } as const);
  if (site.options.unmirrored && site.random.chance(0.1)) {
    const object = code(
      "new RegExp($0, $1)",
      (...parts) => new RegExp(parts[0], parts[1]),
      data(source),
      data(flags),
    );
    return leaf(call(name, object), nullable, text, shape);
  }
  const given =
    flags && site.random.chance(0.5) ?
      [scalar(site, flags, ["", "i"])]
    : omissible(site, flags ? data(flags) : undefined, data("i"));
  return leaf(call(name, scalar(site, source, ["a", "\\d(b)?"]), ...given), nullable, text, shape);
}

/** A token, and the texts to write for it. */
export const token =
  (source: string, samples: readonly string[], flags = ""): Maker =>
  (site) =>
    patternOf(site, source, flags, samples.includes(""), () => site.random.choose(samples));

const tokenOrRegex = ({ random, options }: Site) =>
  random.chance(0.2) && !options.without?.includes("regex") ? "regex" : "token";

const pattern: Maker = (site) => {
  const { chance, choose } = site.random;
  const [source, flags, samples] = choose(
    site.options.unmirrored && chance(0.3) ? EXOTIC_PATTERNS : PLAIN_PATTERNS,
  );
  return patternOf(site, source, flags, samples.includes(""), () => choose(samples), tokenOrRegex(site));
};

function runOf({ random }: Site, characters: string): string {
  return times(random.below(random.chance(0.1) ? 30 : 4), () => random.choose([...characters])).join("");
}

export const run: Maker = (site) => {
  const [source, flags, starts, rest] = site.random.choose(RUNS);
  const text = () => site.random.choose([...starts]) + runOf(site, rest);
  return patternOf(site, source, flags, false, text);
};

/** Any text up to a closing mark, in the ways that grammars write that. */
const delimited: Maker = (site) => {
  const [open, close] = [site.freshMark(), site.freshMark()];
  const [left, right] = [open, close].map((each) => `\\${each}`);
  const source = site.random.choose([
    `${left}([^${right}]*)${right}`,
    `${left}[^${right}\\n]+${right}`,
    `${left}(?:[^${right}\\\\]|\\\\.)*${right}`,
    `${left}(?<x>.*?)${right}`,
    `${left}[^${right}${left}]*${right}?`,
  ]);
  const text = () => open + runOf(site, source.includes("*?") ? "ab 1é" : "aab  1,é𝄪") + close;
  return patternOf(site, source, "", false, text, tokenOrRegex(site));
};

export const word: Maker = (site) => {
  const { below, chance, choose } = site.random;
  if (chance(0.3)) {
    const words = times(1 + below(4), () => choose(WORDS));
    const terms = words.map((each) => scalar(site, each, WORDS));
    return leaf(call("oneOf", ...variadic(site, terms)), false, () => choose(words));
  }
  const text = choose(WORDS);
  const inAnyCase = () => (chance(0.5) ? text.toUpperCase() : text);
  if (chance(0.3)) return leaf(call("caseless", scalar(site, text, WORDS)), false, inAnyCase);
  const given = {
    notBefore: choose([undefined, undefined, "[a-z]", "\\d|-"]),
    caseless: choose([undefined, true, false]),
  };
  const options = settings(site, given, { notBefore: "b", caseless: !given.caseless });
  return leaf(
    call("keyword", scalar(site, text, WORDS), ...options),
    false,
    given.caseless ? inAnyCase : () => text,
  );
};

export const anyLeaf: Maker = (site) => {
  const { tidy, meanings, unmirrored } = site.options;
  const { choose, weighted } = site.random;
  if (tidy)
    return weighted([
      [6, run],
      [3, word],
      [1.5, delimited],
      [0.7, mark],
    ])(site);
  return weighted<Maker>([
    [58, exactly(choose(STRINGS))],
    [39, pattern],
    [3, () => leaf({ name: "end" }, true, () => "", OTHER)],
    [meanings ? 10 : 0, word],
    // Half of a surrogate pair.
    [unmirrored ? 2 : 0, (site) => ({ ...exactly(choose(["\ud834", "\udd2a"]))(site), write: () => "𝄪" })],
  ])(site);
};
