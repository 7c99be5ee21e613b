// The reference parser's own version of `camelCase` and its kin.
import { join } from "./twins.ts";

const GAPS = /[\s!-/:-@[-`{-~]+/;
/** Before a capital that follows something else, and before the last capital of a run that a small letter follows. */
const HUMPS = /(?<!\p{Lu})(?=\p{Lu})|(?=\p{Lu}\p{Ll})/u;

const wordsOf = (value: unknown) =>
  join(value)
    .split(GAPS)
    .flatMap((part) => part.split(HUMPS))
    .filter((word) => word !== "");

const lowered = (word: string) => word.replace(/./gsu, (character) => character.toLowerCase());
const capitalised = (word: string) =>
  word.replace(/^(.)(.*)$/su, (_, first, rest) => first.toUpperCase() + lowered(rest));

/** The underscores before the first word stay. */
const underscoresOf = (value: unknown) => /^[\s!-/:-@[-`{-~]*/.exec(join(value))![0].replace(/[^_]/g, "");

export function camelCase(value: unknown): string {
  const [first = "", ...rest] = wordsOf(value);
  return underscoresOf(value) + lowered(first) + rest.map(capitalised).join("");
}

export const pascalCase = (value: unknown) => underscoresOf(value) + wordsOf(value).map(capitalised).join("");
export const snakeCase = (value: unknown) => wordsOf(value).map(lowered).join("_");
export const kebabCase = (value: unknown) => wordsOf(value).map(lowered).join("-");
