import { expect, test } from "vitest";
import { editorCompilers, startEditor } from "../harness/editor.ts";
import { library } from "./library.ts";
import { declareSchema } from "./programs.ts";

/** A query with the cursor at ▌, and the names that are offered for the word there. */
const CASES: [string, string[]][] = [
  ["{ author { a▌ } }", ["alive"]],
  ["{ book { id p▌ } }", ["pages", "published"]],
  ["{ author { i▌ } book(key: { i: 1 }) { pages } }", ["id"]],
  ["{ author { ▌ } }", ["__typename", "alive", "id", "name", "works"]],
  ["{\n  author {\n    ▌\n  }\n}", ["__typename", "alive", "id", "name", "works"]],
  ["{ works { ... on Film { x: m▌ } } }", ["minutes"]],
  ["mutation { lend(id: 1, d▌: 2) }", ["days"]],
  ["mutation {\n  lend(id: 1, f▌)\n}", ["fee"]],
  ["mutation { lend(▌) }", ["days", "fee", "id", "on"]],
  ['{ search(filter: { text: "", l▌: 1 }) { __typename } }', ["limit"]],
  ['{ search(filter: { text: "", formats: P▌ }) { __typename } }', ["PAPER"]],
  [`mutation {${"\n".repeat(120)}${" ".repeat(1100)}lend(id: 1,${" ".repeat(1100)}f▌) }`, ["fee"]],
  ["{ book { } author { ▌ } }", ["__typename", "alive", "id", "name", "works"]],
  ["{ author { zzz▌ } }", []],
];

test.each(editorCompilers)("an editor offers fields and arguments on TypeScript %s", async (compiler) => {
  const calls = CASES.map(([query], index) => `/* ${index} */ gql(\`${query.replace("▌", "")}\`);`);
  const editor = await startEditor(compiler, {
    "schema.d.ts": declareSchema(library),
    "main.ts": `import { createGraphQL } from "twintype/parsec/graphql";
      const gql = createGraphQL<import("./schema.js").Schema>({ strict: true });\n${calls.join("\n")}`,
  });
  try {
    for (const [index, [query, names]] of CASES.entries()) {
      const [before, after] = query.split("▌") as [string, string];
      const start = before.replace(/\w+$/, "");
      const offered = (await editor.completionsAfter(`/* ${index} */ gql(\`${before}`)).map((text) =>
        text.replaceAll("\\n", "\n"),
      );
      expect(
        offered.filter((text) => text.startsWith(start) && text.endsWith(after)),
        query,
      ).toEqual(names.map((name) => start + name + after).sort());
    }
    const errors = await editor.errors();
    expect(errors).toHaveLength(CASES.length);
    expect(errors[0]!.message).toContain(`OrCompletion<Throw<"query.author.a: unknown field 'a'`);
  } finally {
    await editor.close();
  }
});
