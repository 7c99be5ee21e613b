// A grammar's strings are written into the declaration, where they must stay text.
import { expect, test } from "vitest";
import { compilers } from "../harness/index.ts";
import { compileAndCheck } from "./project.ts";

const AWKWARD = [
  ..."` ${ ${S} \\ \\u0041 \" ' */ // $State1 $& $.Matched S R0 A0 __proto__ constructor ... é 𝄪".split(" "),
  ...["\n", "\r\n", "\r", "\u2028", "\0", "\ufeff", "\ufffd", '"; export type Leak = "'],
];

const quote = (text: string) =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Each string as a literal, a regex, a stop, a key, a constant and a part of a declared type. */
function grammarFor(text: string, index: number): string {
  const pattern = text.replace(/[$*./\\{}]/g, "\\$&");
  return `export const parser${index} = p.action(
    p.string(${quote(text)}), p.token(${quote(pattern)}), p.token(${quote(`[^${pattern}]*`)}), p.string(${quote(text)}),
    (first, second, between) => ({ [${quote(text)}]: first, second, between, constant: ${quote(text)}, declared: p.ofType<{ [${quote(text)}]: ${quote(text)} }>() }),
  );`;
}

function usesFor(text: string, index: number): string {
  const [parser, one, whole] = [
    `typeof compiled.parser${index}`,
    quote(text),
    quote(`${text}${text}~${text}`),
  ];
  const value = `{ ${one}: ${one}; second: ${one}; between: "~"; constant: ${one}; declared: p.OfType<{ ${one}: ${one} }> }`;
  return [
    // A class of half a surrogate pair is left to the interpreter.
    ...(text === "𝄪" ?
      []
    : [`same<Status<${parser}, ${whole}>, "matched">();`, `same<p.Parse<${parser}, ${whole}>, ${value}>();`]),
    `same<Status<${parser}, "~">, "mismatched">();`,
  ].join("\n");
}

const NAMES = ["$State1", "$Start0", "$", "source", "rule", "parser0", "default", "a b", 'a"\n`'];
const named = NAMES.map(
  (name, index) => `const named${index} = p.string("${index}"); export { named${index} as ${quote(name)} };`,
);

test.each(compilers)("awkward strings stay text on TypeScript %s", async (compiler) => {
  const { errors } = await compileAndCheck(
    compiler,
    AWKWARD.map(grammarFor).join("\n"),
    AWKWARD.map(usesFor).join("\n"),
  );
  expect(errors).toEqual([]);
});

test.each(compilers)("half of a surrogate pair stays itself on TypeScript %s", async (compiler) => {
  const grammar = String.raw`export const half = p.action(p.string("a"), (a) => ({ "\ud834": a, low: "\udd2a" }));`;
  const uses = String.raw`same<p.Parse<typeof compiled.half, "a">, { "\ud834": "a"; low: "\udd2a" }>();`;
  expect((await compileAndCheck(compiler, grammar, uses)).errors).toEqual([]);
});

test("an export may have any name, and each run writes the same files", async () => {
  const uses = NAMES.flatMap((name, index) => [
    `same<Status<(typeof compiled)[${quote(name)}], "${index}">, "matched">();`,
    `same<p.Parse<(typeof compiled)[${quote(name)}], "${index}">, "${index}">();`,
  ]);
  const run = () => compileAndCheck("7", [...named, grammarFor("x", 99)].join("\n"), uses.join("\n"));
  const first = await run();
  expect(first.errors).toEqual([]);
  expect(await run()).toEqual(first);
});

test("numbers keep their values", async () => {
  const grammar = `export const numbers = p.action(p.string("a"), (a) => ({ [-1]: a, 1e21: -0.5, large: 1e21, big: 12n }));
    export const endless = p.action(p.string("a"), (a) => [a, 1e999]);`;
  const uses = `same<Status<typeof compiled.numbers, "a">, "matched">();
    same<p.Parse<typeof compiled.numbers, "a">, p.Parse<typeof source.numbers, "a">>();
    same<p.Parse<typeof compiled.endless, "a">, p.Parse<typeof source.endless, "a">>();`;
  expect((await compileAndCheck("7", grammar, uses)).errors).toEqual([]);
});
