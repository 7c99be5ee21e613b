// Runs one workload in a process of its own, and prints its time and how far it raised the peak of memory.
//
//   node bench/runtime/workloads.ts NAME SIZE
import {
  concat,
  lexeme,
  map,
  multiple,
  or,
  safeParse,
  sepBy,
  span,
  string,
  surround,
  token,
  type Parser,
} from "twintype/parsec";
import { evaluate } from "twintype/parsec/expression";
import { json } from "twintype/parsec/json";
import { arithmetic, countries, table } from "./inputs.ts";
import { now } from "./race.ts";
import { twintype } from "./twintype.ts";

const digit = map(token("\\d"), Number);
const sum: Parser<number> = or(
  map(
    concat(() => sum, string("+"), digit),
    ([left, , right]) => left + right,
  ),
  digit,
);
const term: Parser<unknown> = or(
  surround(string("("), () => shared, string(")")),
  digit,
);
const shared: Parser<unknown> = or(
  concat(term, string("+"), () => shared),
  concat(term, string("-"), () => shared),
  term,
);
const spaces = multiple(string(" "));

const word = (source: string): Parser<string> => lexeme(token(source));
const terms = sepBy(or(word("\\d+"), word("\\w+")), word("\\+"));
const statement = or(
  concat(word("let"), word("\\w+"), word("="), terms, word(";")),
  concat(terms, word(";")),
);
const statements = "let a = 1;\n".repeat(1e6);

type Workload = [write: (size: number) => string, run: (text: string) => unknown];

function expecting(ok: boolean, parser: Parser<unknown>): Workload[1] {
  return (text) => {
    const result = safeParse(parser, text);
    if (result.ok !== ok) throw new Error(result.ok ? "the text was accepted" : result.error.message);
    return result;
  };
}

const unclosed = (size: number): string => `[${Array(size).fill(countries).join()}`;

/** Each is measured at sizes 1 and 10. */
export const GROWING: Record<string, Workload> = {
  JSON: [(size) => `${unclosed(size)}]`, expecting(true, json)],
  "JSON with an error at its end": [unclosed, expecting(false, json)],
  arithmetic: [(size) => arithmetic(10_000 * size).text, twintype.arithmetic],
  CSV: [(size) => table(50 * size).text, twintype.csv],
  // A small result dies young and a large one doesn't, so the collector alone can make the time grow more than tenfold.
  "CSV by String.split, for scale": [
    (size) => table(50 * size).text,
    (text) => text.split("\n").map((line) => line.split(",")),
  ],
  "a span for each line": [
    (size) => "word\n".repeat(50_000 * size),
    expecting(true, sepBy(span(token(".*")), string("\n"))),
  ],
  "left recursion": [(size) => `${"1+".repeat(20_000 * size)}1`, expecting(true, sum)],
  "adjacent whitespace, failing": [
    (size) => `${"1  ".repeat(10_000 * size)}!`,
    expecting(false, multiple(concat(spaces, digit, spaces))),
  ],
};

/** Each is measured once, cold, under a 512 MB heap. */
export const EXTREME: Record<string, Workload> = {
  "40 brackets and a shared prefix, failing": [() => `${"(".repeat(40)}4+`, expecting(false, shared)],
  "50,000 levels of JSON": [() => "[".repeat(5e4) + "]".repeat(5e4), expecting(true, json)],
  "ten million [": [() => "[".repeat(1e7), expecting(false, json)],
  "40,000 nested calls": [() => `${"abs(".repeat(4e4)}1${")".repeat(4e4)}`, (text) => evaluate(text)],
  "a million statements": [() => statements, expecting(true, multiple(statement))],
  "a million statements, cut short": [() => statements.slice(0, -2), expecting(false, multiple(statement))],
  "a 50 MB string": [() => `"${"x".repeat(5e7)}"`, expecting(true, json)],
};

if (process.argv[1] === import.meta.filename) {
  const [name = "", size] = process.argv.slice(2);
  const [write, run] = GROWING[name] ?? EXTREME[name]!;
  const before = process.resourceUsage().maxRSS;
  const text = write(Number(size));
  const time = (): number => {
    const start = now();
    run(text);
    return now() - start;
  };
  const cold = time();
  const megabytes = (process.resourceUsage().maxRSS - before) / 1024;
  // The mean over the same amount of text at each size, since a few short runs would leave out the collector's share.
  const runs = Math.ceil(30 / Number(size));
  const mean = (): number => Array.from({ length: runs }, time).reduce((sum, each) => sum + each) / runs;
  const ms = name in GROWING ? (time(), mean()) : cold;
  console.log(JSON.stringify({ ms, megabytes }));
}
