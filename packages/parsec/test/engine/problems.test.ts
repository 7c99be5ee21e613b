import { describe, expect, test } from "vitest";
import * as p from "../../src/index.ts";
import { errorOf } from "./support.ts";

const { check, concat, context, lookup, map, or, sepBy, string, token } = p as any;
const parse = p.parse as any;
const name = token("[a-z_]+");
const small = check(token("\\d+"), (digits: string) =>
  digits.length > 2 ? `${digits} is too large` : undefined,
);
const options = { context: { id: 1, name: 2 } };
const messages = (errors: p.ParseError[]) => errors.map((error) => error.message);

describe("lookup", () => {
  const row = map(sepBy(lookup(context, name), string(",")), p.toObject);

  test("gives each name with its entry", () => {
    expect(parse(row, "name,id", options)).toEqual({ name: 2, id: 1 });
  });

  test("places its problem at the name, in its words alone", () => {
    expect(errorOf(row, "id,nmae", options)).toMatchObject({
      message: "1:4: unknown name 'nmae'",
      problem: "unknown name 'nmae'",
      offset: 3,
      expected: [],
    });
  });

  test.each(["constructor", "__proto__"])("doesn't find %s, which is inherited", (text) => {
    expect(errorOf(row, text, options).problem).toBe(`unknown name '${text}'`);
  });

  test("passes every name if there is no table", () => {
    expect(parse(lookup(context, name), "any")).toEqual(["any", undefined]);
  });

  test("finds a key that the table has from its class, and none that every object has", () => {
    class Table {
      get id() {
        return 1;
      }
    }
    expect(parse(row, "id", { context: new Table() })).toEqual({ id: 1 });
    expect(errorOf(row, "constructor", { context: new Table() }).problem).toBe("unknown name 'constructor'");
  });

  test("gives the complaint the name and the context", () => {
    const columns = map(context, (table: any) => table.columns);
    const column = lookup(columns, name, ([word, table]: any) => `no column '${word}' on '${table.name}'`);
    const error = errorOf(column, "nmae", { context: { name: "users", columns: { name: 1 } } });
    expect(error.message).toBe("1:1: no column 'nmae' on 'users'");
  });
});

describe("a problem", () => {
  test("never steers the parse, and a syntax error comes first", () => {
    const either = or(small, map(token("\\d+"), Number));
    expect(errorOf(either, "1000").message).toBe("1:1: 1000 is too large");
    expect([...p.parseAll(either, "1000")]).toEqual([1000]);
    expect(errorOf(either, "1000x").message).toBe("1:5: expected end of input, found 'x'");
  });

  test.each([
    ["an abandoned branch", or(concat(small, string("%")), token("\\d+"))],
    ["an abandoned round", concat(p.multiple(concat(small, string(","))), token("\\d+"))],
    ["not", concat(p.not(concat(small, string("%"))), token("\\d+"))],
  ])("in %s is forgotten", (_, parser) => {
    expect(p.safeParse(parser, "1000").ok).toBe(true);
    expect([...p.parseAll(parser, "1000")]).toHaveLength(1);
  });

  test.each([
    ["text", p.text(small)],
    ["lookahead", concat(p.lookahead(small), token("\\d+"))],
    ["a dropped part", p.after(small, string(""))],
    ["a remembered match", or(...["a", "b", "c", ""].map((tail) => concat(small, string(tail))))],
  ])("in %s counts", (_, parser: any) => {
    expect(errorOf(parser, "1000").problem).toBe("1000 is too large");
    expect([...p.parseAll(parser, "1000")]).toEqual([]);
    expect(p.trace(parser, "1000").error?.problem).toBe("1000 is too large");
  });

  test("in a left-recursive rule is reported in order", () => {
    const sum: any = or(
      concat(() => sum, string("+"), small),
      small,
    );
    expect(messages(p.parseRecovering(sum, "1+222+3+444").errors)).toEqual([
      "1:3: 222 is too large",
      "1:9: 444 is too large",
    ]);
  });

  test("is listed once, among the syntax errors, and the value is kept", () => {
    const item = p.recover(p.after(p.lookahead(small), small), string(","));
    const { value, errors } = p.parseRecovering(sepBy(item, string(",")), "111,x,2,333");
    expect(value).toEqual(["111", undefined, "2", "333"]);
    expect(messages(errors)).toEqual([
      "1:1: 111 is too large",
      "1:5: expected /\\d+/, found 'x'",
      "1:9: 333 is too large",
    ]);
  });
});
