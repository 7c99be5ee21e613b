import { expect, expectTypeOf, test } from "vitest";
import { type ElementOf, parseSelector, query } from "./index.ts";

/** Stands in for a document, and finds nothing. */
const asked: string[] = [];
const root = { querySelector: (text: string) => (asked.push(text), null) };

test("the last compound of each selector gives the element", () => {
  expectTypeOf<ElementOf<"nav > a.home[href='/,'],\n  form :is(input, select):not(.off)">>().toEqualTypeOf<
    HTMLAnchorElement | HTMLInputElement | HTMLSelectElement
  >();
  expectTypeOf<ElementOf<"#app">>().toEqualTypeOf<Element>();
  expectTypeOf<ElementOf<"my-widget", HTMLElement>>().toEqualTypeOf<HTMLElement>();
  expectTypeOf<ElementOf<string>>().toEqualTypeOf<Element>();
});

test("a tag that SVG shares with HTML may be either, where the selector leads into an SVG", () => {
  type Link = HTMLAnchorElement | SVGAElement;
  expectTypeOf<ElementOf<"svg a">>().toEqualTypeOf<Link>();
  expectTypeOf<ElementOf<"p > :is(svg, div) .b + a">>().toEqualTypeOf<Link>();
  expectTypeOf<ElementOf<"circle ~ :where(a)">>().toEqualTypeOf<Link>();
  expectTypeOf<ElementOf<"a:is(svg *)">>().toEqualTypeOf<Link>();
  expectTypeOf<ElementOf<"svg script, defs style">>().toEqualTypeOf<
    HTMLScriptElement | SVGScriptElement | HTMLStyleElement | SVGStyleElement
  >();
  expectTypeOf<ElementOf<"svg + a, a:not(svg *), p:has(svg) a">>().toEqualTypeOf<HTMLAnchorElement>();
  expectTypeOf<ElementOf<":is(a, circle), svg p">>().toEqualTypeOf<
    HTMLAnchorElement | SVGCircleElement | HTMLParagraphElement
  >();
});

test("a hole is taken to be part of a name, a string or an argument", () => {
  const [id, n] = [String("a7"), Number(2)];
  const found = query(root, `#row-${id} > td:nth-child(${n}) input[name="${id}"].${id}`);
  expectTypeOf(found).toEqualTypeOf<HTMLInputElement | null>();
  expect(asked.at(-1)).toBe('#row-a7 > td:nth-child(2) input[name="a7"].a7');
  expectTypeOf(query(root, `p ${id}`)).toEqualTypeOf<Element | null>();
});

test("a wrong selector is refused at both levels", () => {
  // @ts-expect-error 1:5: expected a name
  query(root, "div.1st");
  expect(() => parseSelector("div.1st")).toThrow("1:5: expected a name");
});

test("the parser gives a tree", () => {
  expect(
    parseSelector(` ul#a>svg|li.b [c ^= "d" i]:not(e, .f):has(+ g):nth-child(2n + 1)::after , & `),
  ).toEqual([
    {
      left: {
        left: { tag: "ul", qualifiers: [{ kind: "id", name: "a" }] },
        combinator: ">",
        right: { namespace: "svg", tag: "li", qualifiers: [{ kind: "class", name: "b" }] },
      },
      combinator: " ",
      right: {
        tag: "*",
        qualifiers: [
          { kind: "attribute", name: "c", test: { operator: "^=", value: "d", flag: "i" } },
          {
            kind: "logical",
            name: "not",
            selectors: [
              { tag: "e", qualifiers: [] },
              { tag: "*", qualifiers: [{ kind: "class", name: "f" }] },
            ],
          },
          { kind: "has", selectors: [{ combinator: "+", selector: { tag: "g", qualifiers: [] } }] },
          { kind: "pseudo-class", name: "nth-child", argument: "2n + 1" },
          { kind: "pseudo-element", name: "after" },
        ],
      },
    },
    { tag: "*", qualifiers: [{ kind: "nesting" }] },
  ]);
});

test.each([
  [".md\\:w-1\\/2", { name: "md:w-1/2" }],
  [".\\31 0px", { name: "10px" }],
  [".größe", { name: "größe" }],
  [".--x", { name: "--x" }],
  [".-\\1F600", { name: "-😀" }],
  [".\\0 \\d800 \\110000", { name: "\ufffd\ufffd\ufffd" }],
  ['[a="x\\"\\\ny"]', { test: { value: 'x"y' } }],
  ["[xlink|href|=en]", { name: "xlink|href", test: { operator: "|=" } }],
  [":x(a(')')\\))", { argument: "a(')')\\)" }],
])("escapes and unusual names are read as CSS has them: %s", (text: string, qualifier: object) => {
  expect(parseSelector(text)).toMatchObject([{ qualifiers: [qualifier] }]);
});

test("an error deep in a text is found without trying its levels again", () => {
  const text = `${"a.b-c > d\\:e[f='g'] h:x(i(j)):is(k , ".repeat(40)}?`;
  expect(() => parseSelector(text)).toThrow(`1:${text.length}: expected`);
});
