// Camel case and its kin. The checker's side of each is the utility of that name.
import type { CamelCase, KebabCase, PascalCase, SnakeCase } from "@twintype/types";
import type { Known } from "@twintype/types/grammar";
import { type Joined, joined } from "./join.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface CaseOperations<in out U extends Use> {
  camelCase: Recasing<CamelCase<Joined<U["first"]>>>;
  pascalCase: Recasing<PascalCase<Joined<U["first"]>>>;
  snakeCase: Recasing<SnakeCase<Joined<U["first"]>>>;
  kebabCase: Recasing<KebabCase<Joined<U["first"]>>>;
}

interface Recasing<in out Result> {
  exact: Result;
  ordinary: Known<string>;
  cost: "heavy";
}

type Kind = "upper" | "lower" | "gap" | "other";

function kindOf(character = " "): Kind {
  if (character.toUpperCase() !== character) return "lower";
  if (character.toLowerCase() !== character) return "upper";
  return /[\s!-/:-@[-`{-~]/.test(character) ? "gap" : "other";
}

interface Words {
  /** The underscores before the first word. */
  readonly underscores: string;
  /** The characters of each word. */
  readonly words: string[][];
}

/** A word ends at a gap, and before a capital, unless that stands in a run of capitals that goes on. */
function wordsOf(value: unknown): Words {
  const characters = [...joined(value)];
  const words: string[][] = [];
  let underscores = "";
  let previous: Kind = "gap";
  for (const [index, character] of characters.entries()) {
    const kind = kindOf(character);
    const isInitial = kind === "upper" && (previous !== "upper" || kindOf(characters[index + 1]) === "lower");
    if (kind === "gap") underscores += words.length === 0 && character === "_" ? "_" : "";
    else if (previous === "gap" || isInitial) words.push([character]);
    else words.at(-1)!.push(character);
    previous = kind;
  }
  return { underscores, words };
}

// One character at a time, as in the checker: a Greek sigma would change with its place in the word.
const lowered = (word: string[]): string => word.map((character) => character.toLowerCase()).join("");
const capitalised = ([first, ...rest]: string[]): string => first!.toUpperCase() + lowered(rest);

/**
 * Gives the words of a text in camelCase, as the type `CamelCase` does. Like its kin, it first `join`s a list.
 *
 * @example
 * ```ts
 * import { camelCase, map, parse, token } from "twintype/parsec";
 *
 * const key = parse(map(token("[\\w-]+"), camelCase), "dry-run"); //=> "dryRun"
 * ```
 */
export const camelCase: TwinOf<"camelCase"> = /* @__PURE__ */ createTwin((text: unknown) => {
  const { underscores, words } = wordsOf(text);
  return underscores + words.map((word, index) => (index === 0 ? lowered(word) : capitalised(word))).join("");
});

/**
 * Gives the words of a text in PascalCase.
 *
 * @example
 * ```ts
 * import { map, parse, pascalCase, token } from "twintype/parsec";
 *
 * const name = parse(map(token("[\\w-]+"), pascalCase), "dry-run"); //=> "DryRun"
 * ```
 */
export const pascalCase: TwinOf<"pascalCase"> = /* @__PURE__ */ createTwin((text: unknown) => {
  const { underscores, words } = wordsOf(text);
  return underscores + words.map(capitalised).join("");
});

/**
 * Gives the words of a text in snake_case.
 *
 * @example
 * ```ts
 * import { map, parse, snakeCase, token } from "twintype/parsec";
 *
 * const column = parse(map(token("\\w+"), snakeCase), "userId"); //=> "user_id"
 * ```
 */
export const snakeCase: TwinOf<"snakeCase"> = /* @__PURE__ */ createTwin((text: unknown) =>
  wordsOf(text).words.map(lowered).join("_"),
);

/**
 * Gives the words of a text in kebab-case.
 *
 * @example
 * ```ts
 * import { kebabCase, map, parse, token } from "twintype/parsec";
 *
 * const property = parse(map(token("\\w+"), kebabCase), "fontSize"); //=> "font-size"
 * ```
 */
export const kebabCase: TwinOf<"kebabCase"> = /* @__PURE__ */ createTwin((text: unknown) =>
  wordsOf(text).words.map(lowered).join("-"),
);
