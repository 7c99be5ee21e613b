// Few letters, so that alternatives overlap and random texts get somewhere.
export const LETTERS = ["a", "a", "b", "b", "c", "1", "2", ",", " ", "(", ")", "\n", "\r", "A", "é", "𝄪"];

export const STRINGS = [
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
  "",
];

export type Pattern = readonly [source: string, flags: string, samples: readonly string[]];

/** Patterns within the syntax that the type checker reads. */
export const PLAIN_PATTERNS: readonly Pattern[] = [
  ["\\d", "", ["1", "2"]],
  ["\\d+", "", ["1", "12", "221"]],
  ["[ab]", "", ["a", "b"]],
  ["[a-c]+", "", ["a", "bc", "cab"]],
  ["a*", "", ["", "a", "aa"]],
  ["b?", "", ["", "b"]],
  ["\\s*", "", ["", " ", "\n ", "\r\n"]],
  [" +", "", [" ", "  "]],
  ["[^,]*", "", ["", "a", "b1"]],
  ["[^a\\n]", "", ["b", "(", "é"]],
  ["[^a]", "u", ["b", "𝄪"]],
  ["a|ab", "", ["a"]],
  ["(?:ab|a)b", "", ["ab", "abb"]],
  ["(a)(b)?", "", ["a", "ab"]],
  ["(?:ab)+", "", ["ab", "abab"]],
  ["[ab]{2}", "", ["ab", "bb"]],
  ["a{0,2}c", "", ["c", "aac"]],
  ["\\w+", "", ["a", "A1", "cb"]],
  ["\\(|", "", ["(", ""]],
  [".", "", ["a", ",", "é"]],
  ["1?(\\d|,)", "", ["1", "12", ","]],
];

/** Patterns that the type checker may leave to the runtime. */
export const EXOTIC_PATTERNS: readonly Pattern[] = [
  ["ab?", "i", ["A", "ab"]],
  ["\\p{L}+", "u", ["é", "aA"]],
  ["[[a-c]--b]", "v", ["a", "c"]],
  [".", "s", ["\n", "b"]],
  ["a(?!b)", "", ["a"]],
  ["(?=b)", "", [""]],
  ["(?<=a)b", "", ["b"]],
  ["\\b", "", [""]],
  ["^a|$", "m", ["a", ""]],
  ["(a|b)\\1", "", ["aa", "bb"]],
  ["[ab]+?", "", ["a", "b"]],
  ["a*?b", "", ["b", "aab"]],
];
