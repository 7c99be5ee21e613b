// The examples are real languages, so nearly all of their texts should be answered with no interpreter.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { safeParse } from "twintype/parsec";
import { expect, test } from "vitest";
import { repositoryRoot } from "../harness/index.ts";
import { compileAndCheck } from "./project.ts";

const TABLES = {
  cities: { name: "text", country: "text", population: "number", river: "text or null" },
  countries: { code: "text" },
  users: { id: "number", name: "text", boss: "number or null" },
  posts: { id: "number", author: "number", title: "text" },
};

const EXAMPLES: [folder: string, parser: string, context?: unknown][] = [
  ["css-selectors", "selector"],
  ["definitions", "definition"],
  ["einops", "pattern", "reduce"],
  ["express-routes", "pattern"],
  ["icu-messages", "message"],
  ["postgrest-select", "selection"],
  ["sql", "select", TABLES],
  ["usage", "usage"],
];

/** The strings in an example's tests, apart from titles, imports and expected values. */
function stringsIn(folder: string): string[] {
  const found = new Set<string>();
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node)) return;
    if (ts.isStringLiteralLike(node)) found.add(node.text);
    else if (!ts.isCallExpression(node)) ts.forEachChild(node, visit);
    else if (/^(?:test|describe)\b/.test(node.expression.getText()))
      [node.expression, node.arguments.at(-1)!].forEach(visit);
    else if (/\.to[A-Z]\w+$/.test(node.expression.getText())) visit(node.expression);
    else ts.forEachChild(node, visit);
  }
  for (const name of readdirSync(folder).filter((each) => each.endsWith(".test.ts")))
    visit(ts.createSourceFile(name, readFileSync(join(folder, name), "utf8"), ts.ScriptTarget.Latest, true));
  return [...found];
}

test("under 5% of the valid texts in the examples' tests hand over", async () => {
  const grammar: string[] = [];
  const uses: string[] = [];
  for (const [index, [name, parser, context]] of EXAMPLES.entries()) {
    const folder = join(repositoryRoot, "examples", name);
    const module = await import(join(folder, "grammar.ts"));
    const texts = stringsIn(folder).filter((text: string) => safeParse(module[parser], text, { context }).ok);
    expect(texts.length, name).toBeGreaterThan(2);
    grammar.push(`export { ${parser} as parser${index} } from "../../../examples/${name}/grammar.ts";`);
    for (const text of texts)
      uses.push(
        `same<Status<typeof compiled.parser${index}, ${JSON.stringify(text)}, ${JSON.stringify(context)}>, "matched">();`,
      );
  }
  const { errors } = await compileAndCheck("7", grammar.join("\n"), uses.join("\n"));
  expect(errors.filter((error) => !error.includes('{ got: "handed over"; }'))).toEqual([]);
  expect(errors.length / uses.length, errors.join("\n")).toBeLessThan(0.05);
});
