// What the author of a grammar meets: the cost of defining it, its hover, and the errors for misusing an action.
import { expect, onTestFinished, test } from "vitest";
import { editorCompilers, startEditor } from "../harness/editor.ts";
import { check, compilers } from "../harness/index.ts";

const grammar = `import * as p from "twintype/parsec";
const symbol = <const S extends string>(text: S) => p.lexeme(p.string(text));
const inParentheses = <P extends p.ParserLike>(item: P) => p.surround(symbol("("), item, symbol(")"));
const commas = <P extends p.ParserLike>(item: P) => p.sepBy(item, symbol(","));
const marked = <const S extends string, P extends p.ParserLike>(mark: S, item: P) => p.optional(p.after(symbol(mark), item));
const tagged = <const T extends string, const N extends (string | null)[], Ps extends p.ParserLike[]>(tag: T, names: N, ...parts: Ps) => p.map(p.concat(...parts), p.node(tag, names));
const name = p.label(p.lexeme(p.or(p.token("\\\\w+"), p.surround(p.string('"'), p.token('[^"]+'), p.string('"')))), "a name");
const alias = p.optional(p.lexeme(name, p.concat(symbol(":"), p.not(symbol(":")))));
const cast = marked("::", name);
const path = p.multiple(p.concat(p.or(symbol("->>"), symbol("->")), name));
const total = marked(".", p.lexeme(p.oneOf("sum", "avg", "min", "max"), symbol("()")));
const hints = p.multiple(p.after(symbol("!"), name));
const relation = tagged("relation", ["alias", "name", "hints", "children"], alias, name, hints, inParentheses(commas(() => item)));
const spread = tagged("spread", [null, "of"], symbol("..."), () => relation);
const column = tagged("column", ["alias", "name", "path", "cast", "total"], alias, name, path, cast, total);
const star = p.map(symbol("*"), p.node("star"));
const item = p.or(star, spread, relation, column, inParentheses(() => items));
const items = commas(item);
export const select = p.rule("select", p.after(p.token("\\\\s*"), items));
export function read<const S extends string>(text: p.Checked<typeof select, S>): p.Parsed<typeof select, S> {
  return p.parse(select, text);
}
`;

test("a grammar of 22 lines, with generic helpers and a typed entry point, is cheap to define and to emit", async () => {
  const defined = await check("7", grammar);
  const emitted = await check("7", grammar, { compilerOptions: { declaration: true } });
  expect([...defined.diagnostics, ...emitted.diagnostics]).toEqual([]);
  expect(defined.instantiations).toBeLessThan(7000);
  expect(emitted.instantiations).toBeLessThan(50_000);
});

test.each(editorCompilers)(
  "on TypeScript %s, a rule hovers as its name, and an action's result as plain data",
  async (compiler) => {
    const editor = await startEditor(
      compiler,
      `${grammar}
const several = p.multiple(select);
const annotated: p.RuleParser<typeof name> = p.rule("name", name);
let renamed = p.rule("one", name);
renamed = annotated;
const entry = p.action(name, cast, (key, as) => ({ key, more: p.compact({ as }) }));
const parsed = p.parse(entry, "a::b");`,
    );
    onTestFinished(editor.close);

    expect(await editor.errors()).toEqual([]);
    expect(await editor.hover("select")).toBe('const select: Rule<{ name: "select"; }>');
    expect(await editor.hover("several")).toBe(
      'const several: p.MultipleParser<Rule<{ name: "select"; }>, undefined, 0, undefined>',
    );
    expect(await editor.hover("parsed")).toBe('const parsed: { key: "a"; more: { as: "b"; }; }');
  },
);

const misuses = {
  "a.length": "Property 'length' does not exist",
  "a[0]": "can't be used to index type",
  "a.map(String)": "Property 'map' does not exist",
  "[...a]": "must have a '[Symbol.iterator]()' method",
  "({ ...a })": "Spread types may only be created from object types",
  "({ [a]: b })": "A computed property name must be of type",
  "a + b": "Operator '+' cannot be applied",
  "a + 1": "Operator '+' cannot be applied",
  "a()": "This expression is not callable",
  "parseInt(a)": "is not assignable to parameter of type 'string'",
};

test.each(compilers)(
  "on TypeScript %s, looking into an action's value without a helper does not compile",
  async (compiler) => {
    const lines = Object.keys(misuses).map((body) => `action(end, end, (a, b) => ${body});`);
    const { diagnostics } = await check(
      compiler,
      `import { action, end } from "twintype/parsec";\n${lines.join("\n")}`,
    );
    // A parsed value may be `null`, which is a second error for most of these.
    const errors = diagnostics.filter(({ message }) => !message.endsWith("is possibly 'null'."));
    expect(errors.map(({ line, message }) => [line - 2, message])).toEqual(
      Object.values(misuses).map((message, index) => [index, expect.stringContaining(message)]),
    );
  },
);
