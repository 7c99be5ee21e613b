import { isDeepStrictEqual } from "node:util";
import { type Node, type ParseError as PeerError, parseTree } from "jsonc-parser";
import { expect, test } from "vitest";
import { parse } from "../src/index.ts";
import { parseJson } from "../src/languages/json/index.ts";
import { withOptions } from "../src/languages/json/with-options.ts";
import { compileInMemory, outcomeOf } from "./compiler/in-memory.ts";
import { SCALE } from "./engine/support.ts";
import { randomJson, SETTINGS } from "./random-json.ts";
import { createRandom } from "./reference/index.ts";

const JSONC = { comments: true, trailingCommas: true };
const compiled = compileInMemory(withOptions);

/** What jsonc-parser makes of a text: nothing if it has an error, and else its value and its first repeated key. */
function readByPeer(text: string, settings: (typeof SETTINGS)[number]) {
  const errors: PeerError[] = [];
  const options = { disallowComments: !settings.comments, allowTrailingComma: settings.trailingCommas };
  const tree = parseTree(text, errors, options);
  if (errors.length > 0) return undefined;
  const repeats: number[] = [];
  function valueOf({ type, value, offset, length, children = [] }: Node): unknown {
    if (type === "array") return children.map(valueOf);
    if (type === "object") {
      const keys = children.map((member) => member.children![0]!);
      const isRepeat = (key: Node) => keys.find((other) => other.value === key.value) !== key;
      repeats.push(...keys.filter(isRepeat).map((key) => key.offset));
      return Object.fromEntries(children.map((member) => member.children!.map(valueOf)));
    }
    const source = text.slice(offset, offset + length);
    const isBig = /^-?\d+$/.test(source) && !Number.isSafeInteger(value);
    return settings.bigIntegers && isBig ? BigInt(source) : value;
  }
  return { value: valueOf(tree!), repeatAt: settings.uniqueKeys ? Math.min(...repeats) : Infinity };
}

test(
  "seeded texts get the verdict and the value of jsonc-parser, also when compiled",
  { timeout: 60_000 * SCALE },
  () => {
    const random = createRandom(5);
    const seen = { accepted: 0, refused: 0, repeated: 0 };
    for (let count = 0; count < 8000 * SCALE; count++) {
      const [text, settings] = [randomJson(random, true), random.choose(SETTINGS)];
      const [ours, theirs] = [outcomeOf(() => parseJson(text, settings)), readByPeer(text, settings)];
      const kind =
        !theirs ? "refused"
        : theirs.repeatAt < Infinity ? "repeated"
        : "accepted";
      seen[kind]++;
      const agrees = {
        refused: ours.error !== undefined,
        repeated: ours.error?.offset === theirs?.repeatAt && /is repeated$/.test(ours.error?.message ?? ""),
        accepted: isDeepStrictEqual(ours, { value: theirs?.value }),
      }[kind];
      const options = { context: { settings } };
      const byEngine = outcomeOf(() => parse(withOptions, text, options));
      const compiles = isDeepStrictEqual(
        outcomeOf(() => compiled.parse(text, options)),
        byEngine,
      );
      if (!agrees || !compiles) expect.fail(`${JSON.stringify([text, settings])} should be ${kind}`);
    }
    expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(2500);
    expect(seen.repeated).toBeGreaterThan(100);
  },
);

test("it needs no engine", () => expect(compiled.obstacle).toBeUndefined());

const TSCONFIG = `{
  // Visit https://example.org/tsconfig
  "compilerOptions": {
    /* Paths */
    "paths": { "@/*": ["./src/*", /* "./lib/*", */], },
    "strict": true, // "strict": false }
    // "noEmit": true,
  },
  "include": ["src/**/*"],
}
// the end`;

test.each([
  ["as it is", TSCONFIG],
  ["with a mark and CRLF", Buffer.from(`\ufeff${TSCONFIG.replaceAll("\n", "\r\n")}`)],
  ["with CR", TSCONFIG.replaceAll("\n", "\r")],
  ["in UTF-16", Buffer.from(`\ufeff${TSCONFIG}\n`, "utf16le")],
])("a tsconfig.json reads %s", (_, input) => {
  expect(parseJson(input, { ...JSONC, uniqueKeys: true })).toEqual({
    compilerOptions: { paths: { "@/*": ["./src/*"] }, strict: true },
    include: ["src/**/*"],
  });
});

test("only an unsafe integer becomes a bigint", () => {
  const text = "[9007199254740991, 9007199254740992, -9007199254740993, 9007199254740993.0, 1e30, -0]";
  expect(parseJson(text, { bigIntegers: true })).toEqual([
    2 ** 53 - 1,
    2n ** 53n,
    -(2n ** 53n) - 1n,
    2 ** 53,
    1e30,
    -0,
  ]);
  expect(parseJson(`1${"0".repeat(400)}`, { bigIntegers: true })).toBe(10n ** 400n);
});

test.each([
  ['{"a": 1,\n "\\u0061": 2}', { uniqueKeys: true }, "2:2: the key 'a' is repeated"],
  ['{"\\n": 1, "\\n": {"b": 1, "b": 2}}', { uniqueKeys: true }, "1:11: the key '\\n' is repeated"],
  ['{"__proto__": 1, "__proto__": 2}', { uniqueKeys: true }, "1:18: the key '__proto__' is repeated"],
  ["[1, /* a */ ]", { comments: true }, "1:3: JSON allows no trailing comma"],
  ["[1, /* a */ ]", { trailingCommas: true }, "1:5: JSON has no comments"],
  ["[1 /* a", JSONC, "1:4: expected ',' or ']', found '/' (a comment is not closed)"],
  ["# a\n1", JSONC, "1:1: expected a value, found '#' (a comment starts with // or /*)"],
  ["[1,,]", JSONC, "1:4: expected a value, found ','"],
  ["[,]", JSONC, "1:2: expected ']' or a value, found ','"],
  ["1,", JSONC, "1:2: expected end of input, found ','"],
  ["[[1]]", { ...JSONC, maxDepth: 1 }, "1:2: expected at most 1 levels of nesting, found '[' (maxDepth)"],
])("%j with %j is refused", (text, options, message) => {
  expect(outcomeOf(() => parseJson(text, options)).error?.message).toBe(message);
});

test("a large object, many comments and deep nesting take no more than linear time", () => {
  const options = { context: { settings: SETTINGS.at(-1) } };
  const members = Array.from({ length: 100_000 }, (_, index) => `"k${index}":1,`).join("");
  expect(() => compiled.parse(`{${members}\n"k7":2}`, options)).toThrow("2:1: the key 'k7' is repeated");
  expect(compiled.parse(`[1,${"// a\n/* b */ ".repeat(50_000)}2]`, options)).toEqual([1, 2]);
  expect(() => compiled.parse(`[1, /*${"* /".repeat(100_000)}`, options)).toThrow("1:5: expected a value");
  expect(compiled.parse(`${'{"a":'.repeat(20_000)}1${",}".repeat(20_000)}`, options)).toHaveProperty("a");
});
