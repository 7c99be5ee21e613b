import { expect, test } from "vitest";
import { bundle } from "../harness/bundle.ts";

const nestedLists = `
  import { lazy, map, multiple, or, parse, string, surround, token, toNumber } from "twintype/parsec";
  const group = surround(string("("), multiple(lazy(() => element)), string(")"));
  const element = or(map(token("\\\\d"), toNumber), group);
  export default (text) => parse(element, text);`;

const readme = `
  import { parse } from "twintype/parsec";
  import { route } from "../../scripts/start/grammar.ts";
  export default (text) => parse(route, text);`;

async function load(code: Buffer) {
  return import(`data:text/javascript;base64,${code.toString("base64")}`);
}

test.each([
  ["nested lists", nestedLists, "(01(2))", [0, 1, [2]]],
  ["routes, as in the README,", readme, "/users/:id", ["/users/", { fieldName: "id", fieldType: {} }]],
])("a grammar of %s works once it is bundled", async (_, contents, text, value) => {
  const code = bundle(contents, import.meta.dirname);
  expect((await load(code)).default(text)).toEqual(value);
});

test.each([
  ['"production"', false],
  ['"development"', true],
  ["noProcess.env.NODE_ENV", true],
])("where NODE_ENV is %s, whether an action is probed is %s", async (mode, isProbed) => {
  const program = `
    import { action, string } from "twintype/parsec";
    export default () => action(string("a"), (a) => a || "b");`;
  const code = bundle(program, import.meta.dirname, { "process.env.NODE_ENV": mode });
  const { default: make } = await load(code);
  expect(code.includes("Proxy")).toBe(isProbed);
  if (isProbed) expect(make).toThrow("action: the function");
  else expect(make().kind).toBe("map");
});

test("every kind of node and every entry point works as built, also across two copies", async () => {
  const code = bundle(`export * from "twintype/parsec";`, import.meta.dirname);
  const [p, other] = await Promise.all([load(code), load(Buffer.concat([code, Buffer.from("// another")]))]);
  const name = p.label(p.text(p.regex("[a-z]+")), "a name");
  const closed = p.within(name, p.concat(p.string("="), p.atomic(p.echo(p.context))));
  const known = p.lookup(p.context, p.filter(name, Boolean, "anything"));
  const star = p.gen(function* () {
    yield* p.string("*");
    return (yield* p.span(p.custom((_: string, end: number) => [{ value: 1, end }]))).start.column;
  });
  const item = p.recover(
    p.or(
      closed,
      p.check(known, () => 0),
      star,
    ),
    p.string(","),
  );
  const list: unknown = p.or(
    p.concat(() => list, p.string(","), item),
    p.concat(p.not(p.end), item),
  );
  const options = { context: { one: 1 } };
  const value = [[[undefined, ["=", "a"]], ",", ["one", 1]], ",", 10];

  for (const q of [p, other]) {
    expect(q.parse(list, "a=a,one,*", options)).toEqual(value);
    expect([...q.parseAll(list, "a=a,one,*", options)]).toEqual([value]);
    expect(q.parsePrefix(list, " one!", { ...options, start: 1 })).toMatchObject({ ok: true, end: 4 });
    expect(q.safeParse(list, "a=b", options).error.message).toBe("1:3: expected 'a', found 'b'");
    expect(q.parseRecovering(list, "two,!", options).errors.map((error: any) => error.column)).toEqual([
      1, 5,
    ]);
    expect(q.complete(list, "o", options)).toEqual([{ word: "one", start: 0, end: 1 }]);
    expect(q.trace(name, "a").events[0]).toMatchObject({ type: "try", name: "a name", depth: 0, end: 0 });
  }
});
