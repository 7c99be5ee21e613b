import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { codeFrame, ParseError } from "../src/index.ts";
import { createLocator, locate } from "../src/errors/position.ts";
import { createRandom } from "./reference/index.ts";

/** An error at the `§` in `marked`. */
const errorAt = (marked: string) => new ParseError(marked.replace("§", ""), marked.indexOf("§"), ["x"]);

describe("ParseError", () => {
  test("is a SyntaxError with its place, and names that are sorted and listed once", () => {
    const error = new ParseError("a\nbc", 3, ["z", "'y'", "z", "x"]);
    expect(error).toBeInstanceOf(SyntaxError);
    expect(String(error)).toBe("ParseError: 2:2: expected 'y', x or z, found 'c'");
    expect(error).toMatchObject({
      offset: 3,
      line: 2,
      column: 2,
      expected: ["'y'", "x", "z"],
      text: "a\nbc",
    });
  });

  test("doesn't print the text when it is logged", () => {
    const error = errorAt("§! password");
    expect(inspect(error) + JSON.stringify(error)).not.toContain("password");
  });

  test.each([
    ["", "end of input"],
    ["café au lait", "'café'"],
    ["+=", "'+'"],
    ["😀😀", "'😀'"],
    ["\r\n", "'\\r'"],
    ["x".repeat(24), `'${"x".repeat(24)}'`],
    ["𝐱".repeat(1000), `'${"𝐱".repeat(24)}…'`],
    ["\u001b[2J", "U+001B"],
    ["\u00a0", "U+00A0"],
    ["\u202e", "U+202E"],
    ["\ud800", "U+D800"],
  ])("says what it found: case %#", (text, found) => {
    expect(errorAt(`§${text}`).found).toBe(found);
  });
});

test("positions count CR, LF and CRLF as one line break each, in any order of asking", () => {
  const { below, choose } = createRandom(1);
  for (let count = 0; count < 300; count++) {
    const text = Array.from({ length: 12 }, () => choose(["a", "\r", "\n", "𝄪"])).join("");
    const position = createLocator(text);
    for (let asked = 0; asked < 8; asked++) {
      const offset = below(text.length + 1);
      const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
      const wanted = { offset, line: lines.length, column: lines.at(-1)!.length + 1 };
      expect([locate(text, offset), position(offset)]).toEqual([wanted, wanted]);
    }
  }
});

describe("codeFrame", () => {
  test.each([
    ["two lines above", "a\nb\r\nc\rd§e\nf", ["  2 | b", "  3 | c", "> 4 | de", "    |  ^"]],
    ["the end of the text", "a\n§", ["  1 | a", "> 2 |", "    | ^"]],
    ["tabs", "\ta\t§b", ["> 1 |     a   b", "    |         ^"]],
    ["wide characters", "日本😀§x", ["> 1 | 日本😀x", "    |       ^"]],
    ["combining marks", "e\u0301§x", ["> 1 | e\u0301x", "    |  ^"]],
    ["a family", "👩‍👩‍👧§x", ["> 1 | 👩‍👩‍👧x", "    |   ^"]],
    ["a terminal escape", "\u001b[0m§x", ["> 1 | \ufffd[0mx", "    |     ^"]],
    ["a gutter that grows", `${"\n".repeat(9)}§x`, ["   8 |", "   9 |", "> 10 | x", "     | ^"]],
  ])("%s", (_, marked, rows) => {
    expect(codeFrame(errorAt(marked)).split("\n")).toEqual(rows);
  });

  test("a line of a megabyte is cut to the part around the place", () => {
    const [line, caret] = codeFrame(errorAt(`${"a".repeat(500_000)}§!${"b".repeat(500_000)}`)).split("\n");
    expect(line).toMatch(/^> 1 \| …a{48}!b{47}…$/);
    expect(caret!.indexOf("^")).toBe(line!.indexOf("!"));
  });
});
