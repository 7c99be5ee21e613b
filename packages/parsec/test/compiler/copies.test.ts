// Compiled code has copies of the grammar's functions, but only where a copy cannot differ.
import { readFileSync } from "node:fs";
import { parse as parseGraphQL } from "graphql";
import { expect, test } from "vitest";
import { spelledIn } from "../../src/compiler/javascript/functions/surroundings.ts";
import * as p from "../../src/index.ts";
import { compileInMemory } from "./in-memory.ts";

const isSpelled = spelledIn(readFileSync(import.meta.filename, "utf8"));
const tagged = (tag: unknown) => (text: string) => ({ tag, text });

const word = p.token("\\w+");
const PREFIX = "#";
const VOWELS = /[aeiou]/;
const TABLE = { ab: 1 };
const shout = p.action(word, (text) => text.toUpperCase());
const boxed = p.action((value) => ({ value }));

function isEven(count: number): boolean {
  return count === 0 || isOdd(count - 1);
}
const isOdd = (count: number): boolean => count !== 0 && isEven(count - 1);

test.each<[string, any]>([
  ["has no outer variable", p.map(word, (text) => [text, "$fn0"])],
  ["is built in", p.concat(p.map(p.string("a"), Number), p.map(word, JSON.stringify))],
  [
    "uses globals that the compiled code has names like",
    p.map(word, (run) => ({ run, at: parseInt(run, 36), Math })),
  ],
  ["uses literals", p.map(word, (text) => ({ PREFIX, hasVowel: VOWELS.test(text) }))],
  ["calls helpers that call each other", p.map(word, (text) => isEven(text.length))],
  ["uses the argument of its maker", p.map(word, tagged("name"))],
  ["is an action", shout],
  ["calls helpers and twins", p.action(word, (text) => p.when(text, (it) => boxed(p.camelCase(it))))],
  [
    "is a fold of an action",
    p.map(p.concat(p.string("a"), p.multiple(word)), p.foldLeft(p.action((a, b) => [b, a]))),
  ],
  [
    "is a fold of a node",
    p.map(p.concat(p.multiple(p.string("a")), p.string("b")), p.foldRight(p.node("pair", ["a", "b"]))),
  ],
  ["is a constant", p.map(word, p.constant({ list: [-0, 1n, null], ["__proto__"]: "\u2028" }))],
])("a function that %s needs no node", (_, parser) => {
  const { parse, code, tie } = compileInMemory(parser, {}, isSpelled);
  expect(tie).toBeUndefined();
  expect(code).not.toContain("source[");
  expect(parse("ab")).toStrictEqual(p.parse(parser, "ab"));
});

test("an object that the module exports is imported, and stays itself", () => {
  const parser = p.map(word, () => TABLE);
  const { parse, code, tie } = compileInMemory(parser, { TABLE });
  expect([tie, code.includes('source["main"]')]).toEqual([undefined, false]);
  expect(parse("ab")).toBe(TABLE);
});

let count = 0;
const SECRET = ["hunter", 2].join("");
const EACH_VOWEL = /[aeiou]/g;
const FROZEN = Object.freeze({});
const holder = {
  name: "holder",
  make() {
    return () => this.name;
  },
};

test.each<[any, string]>([
  [() => ++count > 0, "a function uses count, which may change"],
  [() => TABLE, "a function uses TABLE, which cannot be copied or imported"],
  [() => SECRET, "a function uses SECRET, which cannot be copied or imported"],
  [() => isOdd, "a function uses isOdd, which cannot be copied or imported"],
  [() => EACH_VOWEL, "a function uses EACH_VOWEL, which cannot be copied or imported"],
  [p.constant(SECRET), "spelled in the source"],
  [tagged(SECRET), "a function uses tag"],
  [(text: string) => parseGraphQL(`{${text}}`).kind, "the function function parse(source"],
  [p.constant(FROZEN), "a constant or a node holds more than plain data"],
  [holder.make(), "the function () => this.name cannot be copied"],
  [isOdd.bind(null, 1), "cannot be copied"],
  [
    () => `a
    b`,
    "cannot be copied",
  ],
])("%s stays in its node: %s", (fn, words) => {
  const parser = p.map(word, fn);
  const { parse, code, tie } = compileInMemory(parser, {}, isSpelled);
  expect(tie?.words).toContain(words);
  expect(code).not.toContain(SECRET);
  expect(parse("ab")).toEqual(p.parse(parser, "ab"));
});
