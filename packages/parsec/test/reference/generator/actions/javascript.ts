// Plain JavaScript that the checker cannot follow, or only in part. Each form is doubtful: it may be refused, and
// otherwise its type must admit its value.
import { doubtful, script, type Term } from "../../description.ts";
import { test } from "./members.ts";
import {
  type Expression,
  expression,
  type Form,
  other,
  type Place,
  standIn,
  subject,
  variable,
  variableThat,
} from "./place.ts";

/** In each, a capital between `«` and `»` stands for an operand of `OPERANDS`. `«X»` is the same one throughout. */
export const JAVASCRIPT: Record<string, readonly string[]> = {
  choices: [
    "«C» ? «E» : «E»",
    "«C» ? «X» : null",
    "«X» ? «X» : «E»",
    "«X» ? [«X»] : undefined",
    "«C» && «E»",
    "«B» && «B»",
    "«B» || «B»",
    "«C» || «E»",
    "«M» ?? «E»",
    "«X» ?? «X»",
    "!«C»",
    "«C» && «C» && «E»",
    "(«C» || «C» || «C») && «E»",
    "(«C» && «C» || «C» && «C») && «E»",
    "(«C» && «C» || «C») ? «E» : «E»",
    "(«C» || «C») && («C» || «C») && «E»",
    "(«C» ?? «C» ?? «C») && «E»",
    "[«C», «C», «C»].some((item) => item) && «E»",
    "(on ? «C» : «C») && «E»",
  ],
  chains: ["«M»?.length", "«O»?.a", "«O»?.a?.length", "«O».a?.toUpperCase()", "«L»?.[0]", "«T»?.trim()"],
  defaults: [
    "((value = null) => [value])(«M»)",
    "((value = «X») => value)(«M»)",
    "(({ a = 0 }) => a)(«O»)",
    "(([first = 0]) => first)(«L»)",
  ],
  comparisons: [
    '«X» === "a" ? «X» : «E»',
    "«X» === undefined ? «E» : «X»",
    "«X» == null ? «X» : [«X»]",
    "«X» === «C» ? «X» : «E»",
    "«X» !== «C» && «X»",
    '(() => { switch («X») { case "a": return «X»; default: return «E»; } })()',
    "(() => { switch («X») { case undefined: return 0; default: return «X»; } })()",
    "(() => { switch («X») { case «C»: return 0; default: return «X»; } })()",
    "[«X», «C»].includes(«C») && «X»",
  ],
  narrowing: [
    'typeof «X» === "string" ? «X» : «E»',
    'typeof «X» === "object" ? «X» : [«X»]',
    'typeof «X» !== "number" && «X»',
    "typeof «X»",
    "Array.isArray(«X») ? «X» : [«X»]",
    "Array.isArray(«X») && «X».length",
    "«X» instanceof Array ? «X» : «E»",
    '"a" in «X» ? «X» : «E»',
  ],
  conversions: [
    "`<${«C»}>`",
    '«T» + "px"',
    "«N» + 1",
    "-«N»",
    "«N» < «N»",
    "String(«C»)",
    "Number(«C»)",
    "Boolean(«C»)",
    "JSON.stringify(«C»)",
    "({ [«T»]: «E» })",
    "({ a: 1, b: 2 })[«T»]",
  ],
  arrays: [
    "[«C», «L»].flat()",
    "[«C», «C»].flatMap((item) => item)",
    "[«C»].concat(«L»)",
    "[«C», ...«L»]",
    "[...«L»]",
    "(([first, ...rest]) => [rest, first])(«L»)",
    "[«C», «C»].filter(Boolean)",
    "[«C», «C»].filter((item) => item !== undefined)",
    "[«C», «C»].find((item) => item)",
    "[«C», «C»].map((item) => [item])",
    "[«C», «C»].reverse()",
    "[«C», «C»].slice(1)",
    "[«C», «C»].at(-1)",
    "[«C», «C»].sort()",
    "[...new Set([«C», «C»])]",
    "Array.from(«L»)",
  ],
  objects: [
    "Object.assign({}, «O», { a: 0 })",
    "Object.assign({ a: «C» }, { a: «C» })",
    "Object.assign({ a: «C» }, { a: 0 })",
    "Object.assign({ a: 0 }, «O»).a",
    "Object.keys(«O»)",
    "Object.values({ ...«O» })",
    "Object.entries({ a: «C» })",
    'Object.fromEntries([["a", «C»]])',
    "({ ...«O» }).a",
    "({ a: 0, ...«O» }).a",
    "(({ a, ...rest }) => rest.b || a)(«O»)",
    "({ ...«O» }).a && «E»",
    "({ ...«O» }).a ?? «E»",
    "({ a: «E», ...(«C» && { b: «E» }) })",
    "({ ...«L» })",
    "({ ...«T», a: 0 })",
    "Object.freeze([«C», «C»])",
  ],
  changes: [
    "(«O».a = «C», «X»)",
    "(delete «X».a, «X»)",
    "(«X».reverse(), «X»)",
    "(«X».push(«C»), «X»)",
    "(() => { const all = [«C»]; all.push(«X»); return all; })()",
    "(() => { const all = [«C», «C»]; all.reverse(); return all; })()",
    "(() => { const made = { a: «X» }; made.a = «C»; return made; })()",
    "(() => { const made = { a: «X» }; Object.assign(made, { a: «C» }); return made; })()",
    "(() => { const made = { ...«O» }; delete made.a; return made; })()",
    "(() => { const made = { ...«O» }; made.a = undefined; return made; })()",
    "(() => { const made = { a: «X», b: 0 }; made.b = 1; return made; })()",
    "(() => { let last = «X»; last = «C»; return last; })()",
  ],
  flags: [
    "(() => { let found = false; «L».map(() => (found = true)); return found; })()",
    "(() => { let found = false; p.when(«M», () => (found = true)); return found; })()",
    "(() => { let found = false; p.match(«B», { true: () => (found = true) }); return found; })()",
    "(() => { let count = 0; return «L».map(() => count++); })()",
    "(() => { let isFirst = true; return «L».map((item) => { const was = isFirst; isFirst = false; return was && item; }); })()",
    "(() => { const all = [«X»]; p.each(«L», () => all.push(«X»)); return all; })()",
  ],
  misfits: [
    "«C».length",
    "«C».a",
    "«C»[0]",
    "«C».trim()",
    "«C».slice(1)",
    "«C».map((item) => [item])",
    '«C».includes("a")',
    "«T».split(«C»)",
    "«L».at(«C»)",
    'p.at(«C», "a")',
    "p.at(«C», 0)",
    "p.each(«C», (item) => [item])",
    "p.add(«C», 1)",
  ],
};

const OPERANDS: Record<string, Form> = {
  /** A parsed value, or a test of some. */
  C: (place) => (place.site.random.chance(0.8) ? variable(place) : test(place)),
  E: expression,
  B: (place) => place.compound(place, "boolean"),
  M: (place) => subject(place, "maybe"),
  O: (place) =>
    variableThat(place, ({ is }) => ["object", "dictionary", "opaque"].includes(is)) ?? variable(place),
  T: (place) => standIn(place, "text"),
  N: (place) => standIn(place, "number"),
  L: (place) => standIn(place, "list"),
};

export function javascript(place: Place): Expression {
  const { choose } = place.site.random;
  const parts: Term[] = [variable(place).term];
  const source = choose(choose(Object.values(JAVASCRIPT))).replace(/«(.)»/g, (_, letter) => {
    if (letter === "X") return "$0";
    const { term } = OPERANDS[letter]!(place);
    return `$${parts.push("data" in term || "record" in term ? script("($0)", term) : term) - 1}`;
  });
  return other(doubtful(script(`(${source})`, ...parts)));
}
