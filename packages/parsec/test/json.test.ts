import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { decodeText, ParseError } from "../src/index.ts";
import { parseJson } from "../src/languages/json/index.ts";
import { SCALE } from "./engine/support.ts";
import { randomJson } from "./random-json.ts";
import { createRandom } from "./reference/index.ts";

function attempt(read: () => unknown): { value?: unknown; error?: any } {
  try {
    return { value: read() };
  } catch (error) {
    return { error };
  }
}

function messageFor(input: string | Uint8Array): string {
  const { error } = attempt(() => parseJson(input));
  expect(error).toBeInstanceOf(ParseError);
  return error.message;
}

describe("values", () => {
  test("__proto__ is an own property, and the last of a repeated key wins", () => {
    const value: any = parseJson(String('{"__proto__":{"x":1},"a":1,"a":2}'));
    expect(Object.entries(value)).toEqual([
      ["__proto__", { x: 1 }],
      ["a", 2],
    ]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  test(
    "seeded texts, whole and damaged, get the verdict and the value of JSON.parse",
    { timeout: 60_000 * SCALE },
    () => {
      const random = createRandom(8259);
      const seen = { accepted: 0, refused: 0 };
      for (let count = 0; count < 15_000 * SCALE; count++) {
        const text = randomJson(random);
        // Once V8 has read a key with a backslash in it, its JSON.parse can take a later key with an escape for that one.
        if (/\\\\.*:/s.test(text)) continue;
        const [ours, theirs] = [attempt(() => parseJson(text)), attempt(() => JSON.parse(text))];
        seen[theirs.error ? "refused" : "accepted"]++;
        const agrees = theirs.error ? ours.error instanceof ParseError : isDeepStrictEqual(ours, theirs);
        if (!agrees) expect.fail(`${JSON.stringify(text)} gives ${ours.error ?? JSON.stringify(ours.value)}`);
      }
      expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(4000);
    },
  );
});

describe("files as people save them", () => {
  const text = '{"name":\r\n"Zoë 😀 \ufffd"}';
  const utf16 = (content: string) => Buffer.from(content, "utf16le");

  test.each([
    ["a string with a mark", `\ufeff${text}`],
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
    ["a view into a larger buffer", Buffer.from(`x${text}x`).subarray(1, -1)],
    ["bytes from another realm", runInNewContext("Uint8Array").from(Buffer.from(text))],
  ])("%s", (_, input) => {
    expect(decodeText(input)).toBe(text);
    expect(parseJson(input)).toEqual({ name: "Zoë 😀 \ufffd" });
  });

  test.each([
    [
      Buffer.from('[\n"café"]', "latin1"),
      /^2:5: expected UTF-8 text, found other bytes \(.*save it as UTF-8/,
    ],
    [Buffer.concat([Buffer.from('\ufeff"\ufffdé'), Buffer.of(0xff, 0x22)]), /^1:4: expected UTF-8 text/],
    [Buffer.from('"é').subarray(0, -1), /^1:2: expected UTF-8 text/],
    [utf16('\ufeff"\ufffd\ud800"'), /^1:3: expected UTF-16LE text/],
    [utf16("\ufeff[1]").subarray(0, -1), /^1:3: expected UTF-16LE text/],
    [Buffer.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), /^1:1: expected UTF-16LE text, found U\+0000/],
    [Buffer.of(0, 0, 0, 0x31), /^1:1: expected UTF-8 text, found U\+0000/],
    [Buffer.of(0x1f, 0x8b, 8, 0), /^1:2: expected UTF-8 text.*binary/],
    [Buffer.of(), /the file is empty/],
    [Buffer.from("\ufeff"), /the file is empty/],
  ])("bytes that are not JSON text: case %#", (input, message) => {
    expect(messageFor(input)).toMatch(message);
  });

  test.each(["name", "имя: 1", "名前,1", "一,二"])(
    "%s in UTF-16 with no mark is refused, not misread",
    (text) => {
      for (const bytes of [utf16(text), utf16(text).swap16()])
        expect(() => decodeText(bytes)).toThrow(/expected UTF-8 text.*save it as UTF-8/);
    },
  );

  test.each([
    [" \n", "2:1", "the file is empty"],
    ["[1,]", "1:4", "trailing comma"],
    ['{"a":1,\n}', "2:1", "trailing comma"],
    ["// note\n1", "1:1", "no comments"],
    ["[1, /* note */ 2]", "1:5", "no comments"],
    ["{'a':1}", "1:2", "double quotes"],
    ["[“a”]", "1:2", "not curly"],
    ["```json\n1\n```", "1:1", "Markdown"],
    ["{a:1}", "1:2", "keys take double quotes"],
    ["[007]", "1:3", "leading zero"],
    ["[-Infinity]", "1:2", "no NaN or Infinity"],
    ["[None]", "1:2", "true, false and null"],
    ["[\u00a01]", "1:2", "only spaces"],
    ['["a" "b"]', "1:6", "a comma may be missing"],
    ["{}\n{}", "2:1", "JSON Lines"],
    ['"C:\\dir"', "1:5", "a backslash"],
    ['"a,\n]"', "1:4", "line break"],
    ['"a\tb"', "1:3", "control character"],
    ['["a', "1:4", "not closed"],
    ["[1", "1:3", "cut off"],
    ["\ufeff\ufeff1", "1:1", "byte-order mark"],
    [utf16("\ufeff[1]").toString(), "1:1", "UTF-16"],
    [utf16("[1]").toString(), "1:2", "UTF-16"],
    [Buffer.from("\ufeff1").toString("latin1"), "1:1", "Latin-1"],
  ])("%j is refused at %s: %s", (input, place, cause) => {
    expect(messageFor(input)).toMatch(new RegExp(`^${place}: expected .*\\(.*${cause}`, "s"));
  });

  test("no cause is made up", () => {
    expect(messageFor('{"a" 1}')).toBe("1:6: expected ':', found '1'");
  });

  test.each([undefined, 1, new ArrayBuffer(1), new Uint16Array(1)])("%s is not an input", (input: any) => {
    expect(() => parseJson(input)).toThrow(/^the input must be a string or a Uint8Array/);
  });
});
