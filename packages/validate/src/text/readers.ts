// How `coerce` reads each sort of value. The checker runs the grammars; here they run as regexes, ten times as quickly.
// `static/expected.ts` has the same names and grammars, as types.
import { or } from "@twintype/parsec";
import type { Issue } from "../core/issues.ts";
import { REQUIRED } from "../core/words.ts";
import { patternOf, type Regular } from "../grammars/pattern.ts";
import * as values from "../grammars/values.ts";
import { stopLater } from "./stop-later.ts";

type Grammar = () => unknown;

interface Recipe {
  readonly name: string;
  readonly grammar: Grammar;
  /** The texts that `grammar` accepts, without their space. */
  readonly spelling: Grammar;
  /** Makes the function that gives the value of such a text, or `undefined` if it would lose digits. */
  readonly converter: () => (text: string) => unknown;
  /** The value of one of the commonest texts, or `undefined`. It takes a third of the time of the regex and `converter`. */
  readonly shortcut?: (text: string) => unknown;
  /** The starts of texts that could be read in two ways, and the message for each. */
  readonly ambiguities: readonly (readonly [start: Grammar, message: string])[];
  readonly message: string;
}

/** A regex for a text that starts as `grammar` says, after any space, and for a `whole` one has only space after that. */
function regexFor(grammar: Grammar, extent: "start" | "whole"): RegExp {
  const [space, pattern] = [values.space(), grammar()].map((part) => patternOf(part as Regular));
  return new RegExp(`^${space}${pattern}${extent === "whole" ? `${space}$` : ""}`);
}

/** Digits past 2 ** 53 would be rounded, and a tiny or huge exponent would give zero or infinity. */
function exactNumber(text: string): number | undefined {
  const value = Number(text);
  const isRounded = Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(text);
  const hasVanished = value === 0 && /^[^e]*[1-9]/i.test(text);
  return isRounded || hasVanished || !Number.isFinite(value) ? undefined : value;
}

/** Up to 15 digits with at most one point inside. They and the power of ten are exact, so the quotient is what `Number` gives. */
function shortDecimal(text: string): number | undefined {
  if (text.length === 0 || text.length > 15) return undefined;
  let digits = 0;
  let scale = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (text[index] === "." && scale === 0 && index < text.length - 1) scale = 1;
    else return undefined;
  }
  return scale === 0 ? digits : digits / scale;
}

function commonBoolean(text: string): boolean | undefined {
  if (text === "true" || text === "on") return true;
  return text === "false" ? false : undefined;
}

const RECIPES = {
  number: {
    name: "a number",
    grammar: values.number,
    spelling: values.numberSpelling,
    converter: () => exactNumber,
    shortcut: shortDecimal,
    ambiguities: [[values.withComma, "Must have no comma, as in 1234 or 1.234"]],
    message: "Must be a number",
  },
  bigint: {
    name: "a whole number",
    grammar: values.wholeNumber,
    spelling: values.wholeNumberSpelling,
    converter: () => BigInt,
    ambiguities: [[values.inGroups, "Must have no comma or point, as in 1234"]],
    message: "Must be a whole number",
  },
  boolean: {
    name: "a boolean",
    grammar: values.boolean,
    spelling: () => or(values.yes(), values.no()),
    converter() {
      const yes = regexFor(values.yes, "start");
      return (text) => yes.test(text);
    },
    shortcut: commonBoolean,
    ambiguities: [],
    message: "Must be yes or no",
  },
  date: {
    name: "a date",
    grammar: values.moment,
    spelling: values.momentSpelling,
    converter: () => (text) => new Date(text.trim().replace(" ", "T")),
    ambiguities: [
      [values.yearLast, "Must have the year first, as in 2026-04-03"],
      [values.withoutZone, "Must have a time zone, as in 10:30Z or 10:30+01:00"],
    ],
    message: "Must be a valid date, as in 2026-04-03",
  },
} satisfies Record<string, Recipe>;

export type Sort = keyof typeof RECIPES;

export const isSort = (name: string): name is Sort => Object.hasOwn(RECIPES, name);

export interface Reader {
  readonly name: string;
  /** The value of a text, or else the text. Anything else comes back as it is. */
  readonly read: (given: unknown) => unknown;
  /** The issue with a text that has no value. */
  readonly explain: (text: string) => Issue;
}

function createReader(sort: Sort): Reader {
  const { name, grammar, spelling, converter, shortcut, ambiguities, message }: Recipe = RECIPES[sort];
  const parser = grammar() as Regular;
  const spelt = regexFor(spelling, "whole");
  const convert = converter();
  const doubts = ambiguities.map(([start, words]) => ({ start: regexFor(start, "start"), words }));
  return {
    name,
    read(given) {
      if (typeof given !== "string") return given;
      return shortcut?.(given) ?? (spelt.test(given) ? convert(given) : undefined) ?? given;
    },
    explain(text) {
      if (text.trim() === "")
        return { message: REQUIRED, path: [], code: "missing", params: { expected: [name] } };
      if (spelt.test(text)) return { message: "Has too many digits", path: [], code: "inexact", params: {} };
      const params = stopLater(parser, text, sort);
      const doubt = doubts.find(({ start }) => start.test(text));
      return doubt ?
          { message: doubt.words, path: [], code: "ambiguous", params }
        : { message, path: [], code: "format", params };
    },
  };
}

const readers = /* @__PURE__ */ new Map<Sort, Reader>();

export function readerFor(sort: Sort): Reader {
  if (!readers.has(sort)) readers.set(sort, createReader(sort));
  return readers.get(sort)!;
}
