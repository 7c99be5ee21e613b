// The options of parseJson, in the checker and at run time, on seeded texts.
import { parseJson } from "twintype/parsec/json";
import { expect, test } from "vitest";
import { randomJson, SETTINGS } from "../../packages/parsec/test/random-json.ts";
import { createRandom } from "../../packages/parsec/test/reference/index.ts";
import { check, compilers } from "../harness/index.ts";
import { messageOf } from "../mirror/verdicts.ts";

const PRELUDE = `import type { Throw } from "twintype/types"; import type { JsonValue, ParseJson } from "twintype/parsec/json";
type Judge<Got, Want> = unknown extends Got ? { got: Got } : [Want] extends [Got] ? [Got] extends [Want] ? "exact" : "wider" : [Want, JsonValue] extends [Throw, Got] ? "wider" : { got: Got };
`;

/** What has a wide type: an exponent, more digits than a double holds, and an escape beyond Latin-1. */
const INEXACT = /\d[eE]|\d{17}|\d{16}\.|\\u(?!00)/;

/** A number that has no literal type fits any. */
function typeOf(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number" && !Number.isFinite(value)) return "never";
  if (Array.isArray(value)) return `[${value.map(typeOf).join()}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}:${typeOf(member)}`)}}`;
}

function wanted(text: string, settings: object): string {
  try {
    return typeOf(parseJson(text, settings));
  } catch (error: any) {
    return `Throw<${JSON.stringify(error.problem ? error.message : messageOf(error))}>`;
  }
}

test.each(compilers)("the checker agrees with the runtime on TypeScript %s", async (compiler) => {
  const random = createRandom(16);
  const lines = Array.from({ length: compiler === "7" ? 300 : 80 }, () => {
    const [text, settings] = [randomJson(random, true), random.choose(SETTINGS)];
    const got = `ParseJson<${JSON.stringify(text)}, ${JSON.stringify(settings)}>`;
    return `{ const _: "exact" = null! as Judge<${got}, ${wanted(text, settings)}>; }`;
  });
  const { diagnostics } = await check(compiler, PRELUDE + lines.join("\n"));
  const mayBeWider = (line: number) => INEXACT.test(lines[line - 3]!);
  const disagreements = diagnostics.filter(
    ({ line, message }) => !(message.startsWith(`Type '"wider"'`) && mayBeWider(line)),
  );
  expect(disagreements.map(({ line, message }) => `${lines[line - 3]}\n${message}`)).toEqual([]);
  expect(diagnostics.length).toBeLessThan(lines.length / 3);
});

test("a literal that the options refuse does not compile, and a long or deep one does", async () => {
  const members = Array.from({ length: 300 }, (_, index) => `"k${index}": [${index},], // note\n`);
  const { diagnostics } = await check(
    "7",
    `import { parseJson } from "twintype/parsec/json";
    const all = { comments: true, trailingCommas: true, bigIntegers: true, uniqueKeys: true } as const;
    parseJson('{"a": 1, "a": 2}', all);
    parseJson("[1, /**/]", { comments: true });
    parseJson(${JSON.stringify(`{${members.join("")}}`)}, all).k299 satisfies [299];
    parseJson('${'{"a":'.repeat(150)}7${"}".repeat(150)}', all)${".a".repeat(150)} satisfies 7;
    parseJson(${JSON.stringify(`{${members.join("").repeat(15)}}`)}, { ...all, uniqueKeys: false });`,
  );
  expect(diagnostics.map(({ message }) => message.slice(-100))).toEqual([
    expect.stringContaining("1:10: the key 'a' is repeated"),
    expect.stringContaining("1:3: JSON allows no trailing comma"),
  ]);
});
