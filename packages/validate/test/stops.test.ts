// The shipped formats and `coerce` find their errors without the engine. Here they are held to it.
import * as p from "@twintype/parsec";
import { expect, test } from "vitest";
import * as formats from "../src/formats/index.ts";
import { findStop } from "../src/grammars/stop.ts";
import * as values from "../src/grammars/values.ts";
import * as v from "../src/index.ts";
import { samples } from "./format-samples.ts";
import { reported } from "./support.ts";

const MARKS = "0169aAfTZ.:-/@%[ \r\né";

/** A text, each start of it, and the text with each character left out or with another before it. */
function typosOf(text: string): string[] {
  return Array.from({ length: Math.min(text.length, 60) + 1 }, (_, at) => {
    const [before, after] = [text.slice(0, at), text.slice(at)];
    const marks = [0, 7].map((step) => MARKS[(at * 5 + text.length + step) % MARKS.length]);
    return [before, before + after.slice(1), ...marks.map((mark) => before + mark + after)];
  }).flat();
}

function placeOf(parser: any, text: string) {
  const result = p.safeParse(parser, text);
  if (result.ok) return undefined;
  const { offset, line, column, expected } = result.error;
  return { offset, line, column, expected };
}

test.each(Object.entries(samples))("%s stops where the engine does", (name, { valid, invalid }) => {
  const format = (formats as any)[name];
  for (const text of new Set([...valid, ...invalid].flatMap((sample) => [sample, ...typosOf(sample)]))) {
    const place = placeOf(format, text);
    expect(findStop(format, text) === undefined, text).toBe(place === undefined);
    if (place) expect({ ...reported(format, text)[0]!.params }, text).toEqual({ format: name, ...place });
  }
});

test.each<[keyof typeof values, string[]]>([
  ["number", [" -1.5e3\r\n", "1,5", ".5"]],
  ["wholeNumber", ["\n+12", "1.234"]],
  ["boolean", [" yes ", "OFF"]],
  ["moment", ["2024-02-29 10:30:00.5+01:00", "3/4/2026"]],
])("the grammar of a %s stops where the engine does", (name, texts) => {
  const grammar: any = values[name]();
  for (const text of texts.flatMap(typosOf)) {
    const place = placeOf(grammar, text);
    expect(findStop(grammar, text), text).toEqual(
      place && { offset: place.offset, expected: place.expected },
    );
  }
});

test.each<[keyof typeof formats, string, string, string]>([
  ["uri", "x://a/", "%20", "a"],
  ["semver", "1.0.0-", "1a.", "a"],
  ["url", "http://", "a.", "a"],
])("a long %s gets its verdict and its place", (name, start, piece, end) => {
  const text = `${start}${piece.repeat(300_000)}${end}`;
  expect(v.is(formats[name], text)).toBe(true);
  expect(reported(formats[name], `${text}\n`)[0]!.params).toMatchObject({ offset: text.length });
});
