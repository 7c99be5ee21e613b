// What operators and functions take, and the words for a mistake. run.ts applies these to values, and typing.ts to types.
// A message is a list of parts, so that an action can join it too.

/** The name of each kind that `kindOf` gives. */
// prettier-ignore
export const KINDS = {
  number: "a number", string: "a string", boolean: "a boolean", null: "null", list: "a list", object: "an object",
  function: "a function", undefined: "nothing", bigint: "a bigint", symbol: "a symbol",
} as const;

/** A *need* has a key for each kind that an operand may be, which names the kind of the result. typing.ts explains "any". */
export interface Need {
  readonly words: string;
}

export const NUMBER = { words: "a number", number: "number", any: "number" } as const;
export const TRUTH = { words: "true or false", boolean: "boolean", any: "boolean" } as const;
const SUM = { words: "a number or a string", number: "number", string: "string", any: "any" } as const;
const ORDER = {
  words: "a number or a string",
  number: "boolean",
  string: "boolean",
  any: "boolean",
} as const;
// prettier-ignore
const EQUALITY = {
  words: "a number, a string or a boolean",
  number: "boolean", string: "boolean", boolean: "boolean", null: "boolean", any: "boolean",
} as const;

export const PREFIX_NEEDS = { "-": NUMBER, "+": NUMBER, "!": TRUTH } as const;

/** What each operand of a binary operator must be. Both must also be of one kind, unless one is `null`. */
// prettier-ignore
export const NEEDS = {
  "-": NUMBER, "*": NUMBER, "/": NUMBER, "%": NUMBER, "^": NUMBER, "+": SUM,
  "<": ORDER, "<=": ORDER, ">": ORDER, ">=": ORDER, "==": EQUALITY, "!=": EQUALITY, "&&": TRUTH, "||": TRUTH,
} as const;

/** More arguments than this would overflow the stack of a JavaScript call. */
export const MOST_ARGUMENTS = 10_000;
export const AT_MOST = `at most ${MOST_ARGUMENTS} arguments`;

const ONE = { least: 1, most: 1, words: "1 argument" } as const;
const TWO = { least: 2, most: 2, words: "2 arguments" } as const;
const SOME = { least: 1, most: MOST_ARGUMENTS, words: "at least 1 argument" } as const;

/** The built-in functions, and how many numbers each takes. All but `round` are those of `Math`. */
// prettier-ignore
export const FUNCTIONS = {
  abs: ONE, acos: ONE, asin: ONE, atan: ONE, atan2: TWO, cbrt: ONE, ceil: ONE, cos: ONE, exp: ONE, floor: ONE,
  hypot: SOME, log: ONE, log10: ONE, log2: ONE, max: SOME, min: SOME, pow: TWO, sign: ONE, sin: ONE, sqrt: ONE,
  tan: ONE, trunc: ONE, round: { least: 1, most: 2, words: "1 or 2 arguments" },
} as const;

/** A scope may give these names other values. */
export const CONSTANTS = { PI: 3.141592653589793, E: 2.718281828459045 } as const;

export const unknownName = <Name>(name: Name) => ["unknown name '", name, "'"] as const;
export const unknownField = <Name>(name: Name) => ["unknown field '", name, "'"] as const;
export const unknownFunction = <Name>(name: Name) => ["unknown function '", name, "'"] as const;
export const notCalled = <Name>(name: Name) => ["'", name, "' is a function, so it needs brackets"] as const;

export const needs = <Name, Wanted, Found>(name: Name, wanted: Wanted, found: Found) =>
  ["'", name, "' needs ", wanted, ", not ", found] as const;

export const mixes = <Name, Left, Right>(name: Name, left: Left, right: Right) =>
  ["'", name, "' cannot mix ", left, " and ", right] as const;

export const lacksArguments = <Name, Least, Found>(name: Name, least: Least, found: Found) =>
  ["'", name, "' has too few arguments: it needs ", least, ", not ", found] as const;

/** What `source` itself has under a name. Nothing inherited is read, and a function has no fields. */
export function fieldOf(source: unknown, name: string): unknown {
  const hasFields = typeof source === "object" ? source !== null : typeof source === "string";
  return hasFields && Object.hasOwn(source as object, name) ?
      (source as Record<string, unknown>)[name]
    : undefined;
}
