// Arguments whose type says less than their value. At run time each is just the value that it was given.
import { code, data, type Term, termsIn } from "../description.ts";
import type { Site } from "./part.ts";

/** What the printed terms refer to. `on` is true and `off` is false, but the checker doesn't know that. */
export const VAGUE_DECLARATIONS = `
const on = true as boolean, off = false as boolean;
function either<const A, const B>(value: A, other: B): A | B { return value; }
function list<const T extends unknown[]>(...items: T): T[number][] { return items; }
function partial<const T>(value: T): Partial<T> { return value; }
type Branded<T> = T & { readonly brand?: "mine" };
interface Row { a: string; b?: number; type: "leaf" | "pair"; value: Row | null }
function published<P>(parser: P): p.Grammar<P> { return parser as never; }
function erased<P>(parser: P): p.Parser<p.Output<P>> { return parser as never; }`;

const first = (value: unknown) => value;
const ABSENT = data(undefined);

/** Whether to blur the next argument. */
export const blurs = ({ options, random }: Site, probability = 0.07): boolean =>
  !!options.vague && random.chance(probability);

const mentionsRule = (term: Term) => termsIn(term).some((each) => "rule" in each);

/** A term whose type is its union with that of `other`. */
export function union({ random }: Site, term: Term, other: Term): Term {
  // The compiler compares the branches of a conditional expression, which in a recursive rule is circular.
  const isRecursive = [term, other].some(mentionsRule);
  const forms = isRecursive ? ["either($0, $1)"] : ["either($0, $1)", "(on ? $0 : $1)", "(off ? $1 : $0)"];
  return code(random.choose(forms), first, term, other);
}

/** The terms, as an array of unknown length. */
export const array = (...terms: Term[]): Term =>
  code(`list(${terms.map((_, index) => `$${index}`).join(", ")})`, (...items) => items, ...terms);

/** A string, number or boolean. `others` are values that its type may also allow. */
export function scalar<T extends string | number | boolean>(
  site: Site,
  value: T,
  others: readonly T[],
  mayBrand = true,
): Term {
  if (!blurs(site)) return data(value);
  const { choose, weighted } = site.random;
  const cast = (type: string) => code(`($0 as ${type})`, first, data(value));
  return weighted<() => Term>([
    [5, () => union(site, data(value), data(choose(others)))],
    [3, () => cast(typeof value)],
    [mayBrand ? 1 : 0, () => cast(`Branded<${choose([typeof value, JSON.stringify(value)])}>`)],
    [0.7, () => cast("any")],
    [typeof value === "string" && /^\w/.test(value) ? 1 : 0, () => cast(`\`${String(value)[0]}\${string}\``)],
  ])();
}

/** A last argument that may be left out: none if `term` is `undefined`. `other` is what might have stood there. */
export function omissible(site: Site, term: Term | undefined, other: Term): Term[] {
  if (!blurs(site, term ? 0.15 : 0.04)) return term ? [term] : [];
  return [term ? union(site, term, site.random.choose([ABSENT, other])) : union(site, ABSENT, other)];
}

/** An object of options, as a last argument. `others` has a value for each option that the combinator takes. */
export function settings(site: Site, values: Record<string, any>, others: Record<string, any>): Term[] {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  // In a union of options, the compiler finds no common type for a branded value and a plain one.
  const term = {
    record: Object.fromEntries(given.map(([key, value]) => [key, scalar(site, value, [others[key]], false)])),
  };
  if (given.length === 0) return omissible(site, undefined, data(others));
  if (blurs(site, 0.1)) return [code("partial($0)", first, term)];
  return omissible(site, term, data(site.random.chance(0.5) ? {} : others));
}

/** The arguments of a variadic combinator, with some perhaps spread from an array. */
export function variadic(site: Site, terms: readonly Term[]): Term[] {
  if (!blurs(site, 0.1) || terms.some(mentionsRule)) return [...terms];
  const from = site.random.below(terms.length);
  const to = from + 1 + site.random.below(terms.length - from);
  return [...terms.slice(0, from), { spread: array(...terms.slice(from, to)) }, ...terms.slice(to)];
}

/** A parser annotated as `Parser<T>`, or as `any`. */
export const erased = ({ random }: Site, term: Term): Term =>
  code(random.chance(0.85) ? "erased($0)" : "($0 as any)", first, term);

/** Values, each with types that a user might declare for it. Like any table, a type lists all the keys of its value. */
const DECLARED: readonly (readonly [value: unknown, ...types: string[]])[] = [
  [
    "ab",
    "string",
    "string | undefined",
    "string | string[]",
    "`a${string}`",
    "Lowercase<string>",
    'Branded<"ab">',
  ],
  ["1", "`${number}`", '"1" | 1', "Branded<string>", "string | null"],
  [1, "number", "1 | -1", "number | string", "Branded<number>", "Branded<1>", "number | boolean"],
  [true, "boolean", "true | undefined", "boolean | string"],
  [null, "string | null", "null | undefined", "Row | null"],
  [undefined, "void", "string | undefined", "[1] | undefined"],
  [[], "[]", "string[]", "[a?: 1]", "readonly Row[]", "[] | [1]", "never[]"],
  [
    ["a", 1],
    '["a", 1?]',
    '["a", 1, 2?]',
    '["a", ...number[]]',
    "[...string[], 1]",
    "readonly (string | number)[]",
    '["a", 1] | ["b"]',
    'Branded<["a", 1]>',
  ],
  [
    [
      ["a", 1],
      ["b", [2]],
    ],
    "[string, unknown][]",
    '[["a" | "b", 1], ["b", number[]]?]',
    '[["a", 1], ...["b", [2]][]]',
  ],
  [[{ a: 1 }, undefined], "({ a?: 1 } | undefined)[]", "[{ a: 1 } | { b: 2 }, { a: 2 } | undefined]"],
  [{}, "{ a?: 1 }", "Record<string, 1>", "Partial<Row>", "{ a?: undefined } | { a: 1 }"],
  [
    { a: 1, 0: "b" },
    "object",
    "Record<string, 1 | string>",
    "{ a: 1; [index: number]: string }",
    "{ a: 1 | undefined; 0: string }",
    '{ a: 1; 0: "b" } | [2]',
    "{ [key: `a${string}`]: 1; 0?: string }",
  ],
  [{ a: "b", type: "leaf", value: null }, "Row", "Readonly<Row>", "Branded<Row>", "Row | Row[]", "object"],
];

/** A value whose type is declared, as that of a plain function's result or of a context is. */
export function declared({ random: { chance, choose } }: Site): Term {
  const [value, ...types] = choose(DECLARED);
  return code(`($0 as unknown as ${choose(chance(0.9) ? types : ["unknown", "any"])})`, first, data(value));
}
