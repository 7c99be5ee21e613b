// Compares element types with those of typed-query-selector.
import { expect, test } from "vitest";
import { check } from "../../../type-tests/harness/index.ts";
import { parseSelector } from "../index.ts";
import { randomSelectors } from "./random-selectors.ts";

const PRELUDE = `
  import type { ParseSelector as Theirs } from "typed-query-selector/parser.js";
  import type { IsExact, Parse } from "twintype/parsec";
  import type { Throw } from "twintype/types";
  import type { ElementOf as Ours, selector } from "../../css-selectors/index.ts";
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  // The original may give "HTMLAnchorElement | Element", which has the same values as "Element".
  type Reduced<Found> = Element extends Found ? Element : Found;
  // The original lacks these, where a selector leads into an SVG.
  type NoNamesakes<Found> = Found extends unknown ? true extends Same<Found, SVGAElement> | Same<Found, SVGTitleElement> ? never : Found : never;
  type IsRefused<S extends string> = Parse<typeof selector, S> extends Throw<string> ? true : false;
  type IsRead<S extends string> = [IsExact<typeof selector, S>, IsRefused<S>] extends [true, false] ? true : false;
`;

/** The claims, each a type, that are not `true`. */
async function falseClaims(claims: string[]): Promise<string[]> {
  const lines = claims.map((claim, index) => `const claim${index}: true = null! as ${claim};`);
  const { diagnostics } = await check("7", lines.join("\n") + PRELUDE, { workspace: "examples" });
  return diagnostics.map(({ line, message }) => `${claims[line - 1]}: ${message}`);
}

function agreement(text: string): string[] {
  const literal = JSON.stringify(text);
  const ours = /circle|svg\|/.test(text) ? `NoNamesakes<Ours<${literal}>>` : `Ours<${literal}>`;
  return [`IsRead<${literal}>`, `Same<${ours}, Reduced<Theirs<${literal}>>>`];
}

const ALIKE = [
  ...["div", "*", " a ", "DIV", "x-y", "circle", "svg + a", "*|p", "|p", "#a", "[b]", "a,b , i", "a, .b"],
  ...["a b>i+p~ul", "a[b='c,d']", 'a[b="]"]', "a[b=c s]", "a:hover", "a:not(b):has(i)", ":root > body"],
  ...[":is(a, p)", "div:is(.x)", "a:is(p)", ":where(a, .x)", ":is(a, p) i", "ul :is(li):where(.a)", "a.é"],
  ...["li:nth-child(2n of .a)", "p:not(:nth-child(2))", "&", "& > a"],
];

/** Both give `Element` for these, and only this grammar says why. */
const WRONG = ["", " ", "a,", "a.", "a#", "a >", "a[]", ":is(a,)"];

const HOLES = [
  "a.${string}",
  "#${string} > p",
  'input[name="${string}"]',
  "li:nth-child(${number})",
  "${string}",
];

/** The differences in the README: a selector, and the element that it has here. */
const DIFFERENT = [
  ["video:muted", "HTMLVideoElement"],
  ["a::before", "HTMLAnchorElement"],
  [":is(:is(a, p), ul)", "HTMLAnchorElement | HTMLParagraphElement | HTMLUListElement"],
  ["p:not(:has(:not(a, i), b), u)", "HTMLParagraphElement"],
  ["a.b\\,c", "HTMLAnchorElement"],
  ["a.\\31 0", "HTMLAnchorElement"],
  ["a:is(div > *)", "HTMLAnchorElement"],
  ["svg a", "HTMLAnchorElement | SVGAElement"],
  ["g > title", "HTMLTitleElement | SVGTitleElement"],
  ["svg|a", "HTMLAnchorElement | SVGAElement"],
  ["> li", "Element"],
  ["a, my-widget", "Element"],
  ["a[href", "Element"],
  ["a.1st", "Element"],
  ["a[b=1]", "Element"],
];

test("chosen selectors get the original's element, or differ as documented", async () => {
  for (const text of ALIKE) expect(parseSelector(text)).not.toHaveLength(0);
  for (const text of WRONG) expect(() => parseSelector(text)).toThrow("expected");
  const claims = [
    ...ALIKE.flatMap(agreement),
    ...WRONG.map(
      (text) => `Same<[IsRefused<"${text}">, Ours<"${text}">, Theirs<"${text}">], [true, Element, Element]>`,
    ),
    ...HOLES.map((text) => `Same<Ours<\`${text}\`>, Theirs<\`${text}\`>>`),
    ...["a", ".a", "circle", "a, circle"].map(
      (text) => `Same<Ours<"${text}", HTMLElement>, Theirs<"${text}", HTMLElement>>`,
    ),
    ...DIFFERENT.map(([text, element]) => {
      const literal = JSON.stringify(text);
      return `Same<[Ours<${literal}>, Same<Theirs<${literal}>, ${element}>], [${element}, false]>`;
    }),
  ];
  expect(await falseClaims(claims)).toEqual([]);
});

test("random selectors parse, and get the original's element", async () => {
  const selectors = await randomSelectors(Number(process.env["SEED"] ?? 1), 80);
  for (const text of selectors) expect(parseSelector(text)).not.toHaveLength(0);
  expect(await falseClaims(selectors.flatMap(agreement))).toEqual([]);
});
