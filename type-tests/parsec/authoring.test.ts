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

// Each error is shown with its cure. `word` and `other` are texts, `maybe` is optional, and `inner` is a recursive rule.
const misuses = {
  "node.nmae": "Property 'nmae' does not exist",
  'p.at(node, "nmae")': `Argument of type '"nmae"' is not assignable`,
  'p.at(list, 0, "nmae")': `Argument of type '"nmae"' is not assignable`,
  "p.each(node, (item) => item)": "this is not a list: for an object, use entries or mapValues",
  "word.trimm()": "Did you mean 'trim'?",
  'word === "a"': "use equals, match",
  "word > other": "use equals, match, join, toNumber",
  "parseInt(word)": "toNumber",
  "p.add(word, 1)": "this is not a number: use toNumber",
  "word.length + 1": "use equals, lessThan, add or match",
  "word.length > 1": "use equals, lessThan, add or match",
  "({ [word]: other })": "A computed property name must be of type",
  "maybe.length": "use when",
  "inner.name": "use at, each, when, match or kindOf",
  "list.reverse()": "Property 'reverse' does not exist",
  "[word, ...list]": "flat to add to it",
  "word.split(/,/)": "Argument of type 'RegExp' is not assignable",
};

const parts = `import * as p from "twintype/parsec";
const w = p.token("\\\\w+");
const named = p.action(w, w, (name, alias) => ({ name, alias }));
const parts = [w, w, p.optional(w), named, p.multiple(named), () => named] as const;
`;

test.each(compilers)("on TypeScript %s, what the checker cannot run does not compile", async (compiler) => {
  const lines = Object.keys(misuses).map(
    (body) => `p.action(...parts, (word, other, maybe, node, list, inner) => ${body});`,
  );
  const { diagnostics } = await check(compiler, parts + lines.join("\n"));
  expect(diagnostics.map(({ line, message }) => [line - 5, message])).toEqual(
    Object.values(misuses).map((message, index) => [index, expect.stringContaining(message)]),
  );
});

test.each(editorCompilers)("on TypeScript %s, an editor offers a parameter's members", async (compiler) => {
  const editor = await startEditor(
    compiler,
    `${parts}p.action(named, (node) => node.name);\np.action(w, (word) => word.trim());`,
  );
  onTestFinished(editor.close);
  const offered = async (after: string) =>
    (await editor.completionsAfter(after)).filter((name) => !name.includes("~"));
  expect((await offered("=> node.")).sort()).toEqual(["alias", "name"]);
  expect(await offered("=> word.")).toEqual(expect.arrayContaining(["length", "split", "toUpperCase"]));
  expect(await offered("=> word.")).not.toContain("padStart");
});
