// Rules that depend on earlier text. Work is bounded with maxSteps: descent counts a step for each character, and the
// search takes several, so a text that parses within twice its length has had only the fast pass.
import { describe, expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { errorOf } from "./support.ts";

const { after, concat, context, echo, map, multiple, not, or, pick, string, token, within } = p as any;
const parse = p.parse as any;
const name = token("[a-z]+");

const element: any = within(
  after(string("<"), name),
  map(
    concat(
      string(">"),
      multiple(or(token("[^<]+"), () => element)),
      string("</"),
      echo(context),
      string(">"),
    ),
    ([, children, , tag]: any) => ({ [tag]: children }),
  ),
);

const newline = string("\n");
const deeper = p.lookahead(after(newline, p.text(concat(echo(context), token(" +")))));
const block: any = within(
  deeper,
  multiple(
    after(concat(newline, echo(context)), () => statement),
    { min: 1 },
  ),
);
const statement = or(
  map(concat(name, string(":"), block), ([key, , items]: any) => ({ [key]: items })),
  name,
);
const outline = within(string(""), p.sepBy(statement, newline));

const closing = concat(echo(context), newline);
const heredoc = within(
  p.surround(string("<<"), token("[A-Z]+"), newline),
  map(concat(multiple(after(not(closing), token(".*\\n"))), closing), pick(0)),
);

describe("earlier text decides later text", () => {
  test("a closing tag", () => {
    expect(parse(element, "<a>x<b></b></a>")).toEqual({ a: ["x", { b: [] }] });
    expect(errorOf(element, "<a><b></a></b>").message).toBe("1:9: expected 'b', found 'a'");
  });

  test("indentation of any width", () => {
    expect(parse(outline, "a:\n b:\n     c\n d\ne")).toEqual([{ a: [{ b: ["c"] }, "d"] }, "e"]);
    expect(errorOf(outline, "a:\n   b\n  c")).toMatchObject({ line: 3, column: 1 });
  });

  test("a heredoc", () => {
    expect(parse(heredoc, "<<END\nEOF\nENDING\nEND\n")).toEqual(["EOF\n", "ENDING\n"]);
  });

  test("the context starts as the option, and comes back after a within", () => {
    const parser = concat(context, within(name, context), context);
    expect(parse(parser, "x", { context: 1 })).toEqual([1, "x", 1]);
    expect([...p.parseAll(parser, "x", { context: 1 } as any)]).toEqual([[1, "x", 1]]);
  });

  test("echo names a value that is not text", () => {
    expect(errorOf(echo(context), "x", { context: 1 }).expected).toEqual(["a text to repeat"]);
  });
});

test.each([
  ["tags", element, `<a>${"<b>one<c>two</c></b>".repeat(2000)}</a>`],
  ["indentation", outline, `${"alpha:\n  beta:\n     gamma\n  delta\n".repeat(2000)}omega`],
  ["a heredoc", heredoc, `<<END\n${"a line of text\n".repeat(2000)}END\n`],
])("%s takes only the fast pass, and linear time to refuse", (_, parser, text) => {
  expect(p.safeParse(parser, text, { maxSteps: 2 * text.length }).ok).toBe(true);
  const error = errorOf(parser, `${text}?`, { maxSteps: 40 * text.length });
  expect(error).toMatchObject({ offset: text.length, hint: undefined });
});

test("tags nest past the depth at which descent hands over", () => {
  const tags = Array.from({ length: 1000 }, (_, level) => "ab"[level % 2]);
  const text = [...tags.map((tag) => `<${tag}>`), ...tags.toReversed().map((tag) => `</${tag}>`)].join("");
  expect(p.safeParse(element, text, { maxSteps: 100_000 }).ok).toBe(true);
  expect(errorOf(element, text.replace("</b>", "</a>"), { maxSteps: 200_000 }).expected).toEqual(["'b'"]);
});

describe("the search under contexts", () => {
  const constant = (value: unknown) => map(string(""), () => value);

  test("what a rule matched in one context is not remembered for another", () => {
    const word = p.rule("word", concat(echo(context), string("!")));
    const parser = or(...["a", "b", "c", "d"].map((letter) => within(constant(letter), word)));
    expect([...p.parseAll(parser, "d!")]).toEqual([["d", "!"]]);
    expect(errorOf(parser, "e!").expected).toEqual(["'a'", "'b'", "'c'", "'d'"]);
  });

  test("heads that end together are each tried", () => {
    const head = concat(or(constant("a"), constant("b")), string("="));
    expect(parse(within(map(head, pick(0)), echo(context)), "=b")).toBe("b");
  });

  test("a rule that sets its own context is remembered for every context around it", () => {
    const body = concat(
      string("("),
      p.optional(() => group),
      string(")"),
    );
    const group: any = within(or(constant(1), constant(2)), body);
    expect(errorOf(group, "(".repeat(40), { maxSteps: 100_000 })).toMatchObject({
      offset: 40,
      hint: undefined,
    });
  });

  test("a context that is a new object each time stays polynomial", () => {
    const scope = map(concat(context, string("(")), ([outer]: any) => ({ outer }));
    const term = or(
      within(
        scope,
        concat(() => sum, string(")")),
      ),
      token("\\d"),
    );
    const sum: any = or(concat(term, string("+"), term), concat(term, string("-"), term), term);
    expect(errorOf(sum, `${"(".repeat(40)}4+`, { maxSteps: 200_000 })).toMatchObject({
      offset: 42,
      hint: undefined,
    });
  });

  test("a left-recursive rule may call itself in another context", () => {
    const list: any = or(
      concat(
        within(constant("b"), () => list),
        string("!"),
      ),
      echo(context),
    );
    expect(parse(list, "a", { context: "a" })).toBe("a");
    expect(parse(list, "b!!", { context: "a" })).toEqual([["b", "!"], "!"]);
    expect(errorOf(list, "a!", { context: "a" }).offset).toBe(1);
  });
});

describe("accumulate", () => {
  const zero = map(string(""), () => 0);
  const add = map(concat(context, token("\\d")), ([sum, digit]: any) => sum + Number(digit));
  const total = p.accumulate(zero, add, { separator: string("+") });
  const long = `1${"+1".repeat(49_999)}`;

  test("takes many rounds in the fast pass, with no depth", () => {
    expect(parse(total, long, { maxDepth: 3, maxSteps: 2 * long.length })).toBe(50_000);
  });

  test("finds an error after many rounds, and gives rounds back, in linear time", () => {
    const options = { maxDepth: 3, maxSteps: 30 * long.length };
    expect(errorOf(total, `${long}+`, options).message).toBe("1:100001: expected /\\d/, found end of input");
    expect(parse(concat(total, string("+1+1")), long, options)).toEqual([49_998, "+1+1"]);
  });

  test("drops an empty round", () => {
    const count = map(concat(context, token("a?")), ([before]: any) => before + 1);
    expect([...p.parseAll(p.accumulate(zero, count), "aa")]).toEqual([2]);
  });

  test("refuses a separator in place of its options", () => {
    expect(() => p.accumulate(zero, add, string("+"))).toThrow("{ separator?, min?, max? }");
  });
});

describe("the table of a lookup", () => {
  const entry = p.lookup(context, token("\\w+"));
  const problemIn = (table: unknown, text: string) => errorOf(entry, text, { context: table }).problem;

  test("may be a Map or a Set", () => {
    expect(parse(entry, "a", { context: new Map([["a", 1]]) })).toEqual(["a", 1]);
    expect(parse(entry, "a", { context: new Set(["a"]) })).toEqual(["a", "a"]);
    expect(problemIn(new Map(), "get")).toBe("unknown name 'get'");
    expect(p.complete(entry, "a", { context: new Map([["ab", 1]]) })).toEqual([
      { word: "ab", start: 0, end: 1 },
    ]);
  });

  test("has only its own data if it is a function, and none if it is null", () => {
    class Units {
      static px = 1;
      size = 0;
    }
    expect(parse(entry, "px", { context: Units })).toEqual(["px", 1]);
    for (const table of [Units, () => 0, null]) expect(problemIn(table, "name")).toBe("unknown name 'name'");
  });

  test("lacks no name if it is made from an absent context", () => {
    const builtIn = map(string(""), p.constant({ pi: 3 }));
    const widened = map(concat(context, builtIn), p.merge);
    const variable = within(widened, within(widened, entry));
    expect(parse(variable, "x")).toEqual(["x", undefined]);
    expect(parse(p.lookup(widened, name), "x")).toEqual(["x", undefined]);
    expect(parse(within(widened, context), "")).toEqual({ pi: 3 });
    expect(errorOf(variable, "x", { context: {} }).problem).toBe("unknown name 'x'");
    expect(errorOf(within(builtIn, variable), "x").problem).toBe("unknown name 'x'");
  });
});

test("what fails inside a lookahead counts only if that has no match", () => {
  const peeking = concat(
    p.lookahead(concat(token("[a-z ]+"), p.optional(string("!")))),
    string("ab"),
    string("c"),
  );
  expect(errorOf(peeking, "abd efg").message).toBe("1:3: expected 'c', found 'd'");
  expect(errorOf(p.lookahead(concat(name, string("!"))), "ab?").message).toBe("1:3: expected '!', found '?'");
});
