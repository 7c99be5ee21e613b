// `ofType` refuses a type in which `typeof` a parameter cannot be filled in, and no other.
import { expect, test } from "vitest";
import { check, compilers } from "../harness/index.ts";

const INTERSECTION = "use intersectionOf";
const INSTANCE = "write an object type, or wrap the Declared result";

const REFUSED = [
  ["typeof text & typeof list", INTERSECTION],
  ["typeof text & typeof node", INTERSECTION],
  ["(typeof node & { id: 1 })[]", INTERSECTION],
  ["Box<typeof text>", INSTANCE],
  ["{ boxes: Box<(typeof text)[]>[] }", INSTANCE],
  ["() => Promise<typeof text>", INSTANCE],
  ["Map<string, typeof node>", INSTANCE],
] as const;

const ACCEPTED = [
  "never",
  "any",
  "Box<Date> | Promise<string> | Json",
  "[typeof text, typeof list, typeof node, typeof node.alias]",
  "{ text: typeof text } & { id: 1 }",
  "Record<string, typeof text>",
  "(typeof copy | typeof declared | typeof field)[]",
];

const source = `import * as p from "twintype/parsec";
interface Box<T> { value: T }
type Json = string | Json[] | { [key: string]: Json };
const word = p.token("[a-z]+");
const column = p.action(word, p.optional(word), (name, alias) => p.compact({ name, alias }));
const generic = <T,>() => [p.ofType<T>(), p.ofType<T[]>(), p.ofType<Box<T> | null>()];
p.action(word, p.multiple(word), column, (text, list, node) => {
  const copy = { ...node, id: 1 }, declared = p.ofType<typeof text>(), field = p.field(text, declared);
${[...REFUSED.map(([type]) => type), ...ACCEPTED].map((type) => `  p.ofType<${type}>();`).join("\n")}
  return text;
});`;

test.each(compilers)(
  "ofType names the cure for what it cannot fill in, on TypeScript %s",
  async (compiler) => {
    const { diagnostics } = await check(compiler, source);
    const lines = source.split("\n");
    expect(diagnostics.map(({ line, message }) => [lines[line - 1]!.trim(), message])).toEqual(
      REFUSED.map(([type, cure]) => [`p.ofType<${type}>();`, expect.stringContaining(cure)]),
    );
  },
);
