import * as fc from "fast-check";
import { type Claim, gives, literal } from "./claims.ts";
import { forSamples } from "./samples.ts";

const textOf = (units: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...units), { maxLength, size: "max" }).map((parts) => parts.join(""));

// Few characters, so that searches find something and matches overlap.
const haystack = textOf([..."aaab/é😀\n$&\\"], 40);
const needle = textOf([..."aab/😀"], 2);
const padded = textOf([..." \t\n\v\f\r\u00a0\u2003\u2028\ufeff\u200b\u0085a😀"], 8);
const phrase = textOf([..."abzABZéÉ𐐨𐐀7 _-.語😀"], 12);
const numeral = textOf([..."0001579..+- ex"], 7);

function words(text: string): string[] {
  return text
    .replace(/(?<=[^\p{Lu}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ")
    .toLowerCase()
    .split(/[ _.-]+/)
    .filter(Boolean);
}

function cases(text: string): Claim[] {
  const [first = "", ...rest] = words(text);
  const capital = (word: string): string => word.replace(/^./u, (initial) => initial.toUpperCase());
  const underscores = /^[ _.-]*/.exec(text)![0].replace(/[^_]/g, "");
  return [
    gives("CamelCase", [text], underscores + first + rest.map(capital).join("")),
    gives("PascalCase", [text], underscores + words(text).map(capital).join("")),
    gives("SnakeCase", [text], words(text).join("_")),
    gives("KebabCase", [text], words(text).join("-")),
  ];
}

function toNumber(text: string): Claim {
  const type = `T.ToNumber<${literal(text)}>`;
  const value = Number(text);
  if (text.trim() === "" || Number.isNaN(value)) return { type, expected: "never" };
  if (!Number.isFinite(value)) return { type, expected: "number" };
  return { type, expected: literal(value), relation: /[ex]/.test(text) ? "admits" : "is" };
}

/** An empty search goes by code points, as a regular expression with the `u` flag does. */
const pattern = (search: string): string | RegExp => (search === "" ? /(?:)/gu : search);

export const stringClaims: Claim[] = [
  ...(await forSamples(50, [haystack, needle, needle], (text, search, by) => [
    gives("Split", [text, search], search === "" ? [...text] : text.split(search)),
    gives("Replace", [text, search, by], text.replace(search, by)),
    gives("ReplaceAll", [text, search, by], text.replaceAll(pattern(search), by)),
    gives("StartsWith", [text, search], text.startsWith(search)),
    gives("EndsWith", [text, search], text.endsWith(search)),
    gives("Length", [text], text.length),
  ])),
  ...(await forSamples(20, [needle, fc.nat(120)], (text, count) => [
    gives("Repeat", [text, count], text.repeat(count)),
  ])),
  ...(await forSamples(40, [padded], (text) => [
    gives("Trim", [text], text.trim()),
    gives("TrimStart", [text], text.trimStart()),
    gives("TrimEnd", [text], text.trimEnd()),
  ])),
  ...(await forSamples(40, [phrase], cases)),
  ...(await forSamples(150, [numeral], (text) => [toNumber(text)])),
];
