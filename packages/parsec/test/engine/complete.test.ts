import { expect, test } from "vitest";
import * as p from "../../src/index.ts";

const { after, complete, concat, context, keyword, lexeme, lookup, map, or, string, token, within } =
  p as any;
const name = token("[a-z]+");
const word = (text: string) => lexeme(keyword(text, { caseless: true }));
const columns = map(context, ([, table]: any) => table);
const space = token(" +");
const query = within(
  after(word("from"), lookup(context, name)),
  concat(
    after(space, word("select")),
    p.sepBy(lookup(columns, name), lexeme(string(","))),
    p.optional(after(space, word("limit"))),
  ),
);
const database = { users: { id: 1, name: 1 }, posts: { id: 1, likes: 1 } };

/** Each completion as the whole text that it makes. */
function finished(parser: unknown, text: string, options?: object): string[] {
  const completions: p.Completion[] = complete(parser, text, { context: database, ...options });
  return completions.map(({ word, start, end }) => text.slice(0, start) + word + text.slice(end));
}

test.each([
  ["", ["from"]],
  ["FR", ["from"]],
  ["from ", ["from posts", "from users"]],
  ["from us", ["from users"]],
  ["from posts select li", ["from posts select likes"]],
  ["from posts select id Li", ["from posts select id limit"]],
  ["from users select na, id", ["from users select name, id"]],
  ["from users select id ?", ["from users select id limit?"]],
])("%j is completed", (text, wanted) => {
  expect(finished(query, text)).toEqual(wanted);
});

test("the cursor can be given, and must lie in the text", () => {
  expect(complete(query, "from p select", { context: database, at: 6 })).toEqual([
    { word: "posts", start: 5, end: 6 },
  ]);
  expect(() => complete(query, "from", { at: 5 })).toThrow(
    "complete: at must be an offset from 0 to 4, but is 5",
  );
});

test("a word may have several parts, and a closing tag is offered", () => {
  expect(finished(string("order by"), "order b")).toEqual(["order by"]);
  const tag = within(p.surround(string("<"), name, string(">")), after(string("</"), p.echo(context)));
  expect(finished(tag, "<main></m")).toEqual(["<main></main"]);
});

test("a word is not glued to a letter, but may be to a digit", () => {
  expect(finished(concat(token("\\w+"), string("px")), "wide")).toEqual([]);
  expect(finished(concat(token("\\w+"), string("px")), "12")).toEqual(["12px"]);
});

test("punctuation is not offered, nor what is inside not", () => {
  expect(finished(concat(p.not(string("if")), or(string("("), string("in"))), "")).toEqual(["in"]);
});

test("every table that a lookup can have offers its names", () => {
  const tables = or(...[{ one: 1 }, { two: 2 }].map((table) => map(string(""), () => table)));
  expect(finished(lookup(tables, name), "")).toEqual(["one", "two"]);
});

test("at a limit it gives what it has", () => {
  const endless = p.custom(function* (_, end) {
    for (;;) yield { value: 0, end };
  });
  expect(finished(concat(or(string("stop"), endless), string("!")), "", { maxSteps: 1000 })).toEqual([
    "stop",
  ]);
});
