// What the compilers make of the files that the command writes.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readContents } from "../../packages/parsec/src/command/contents.ts";
import { declare } from "../../packages/parsec/src/command/declaration.ts";
import { github, githubQueries } from "../graphql/everyday.ts";
import { check, compilers } from "../harness/index.ts";

const latin1 = String.fromCharCode(...Array.from({ length: 256 }, (_, code) => code));
const awkward = `${latin1} \`; export const a = 1; \${string} $\${ \\\` \\u0041 \\\r\n */ \u2028\u2029\ufeff\u202e 𝄪 \\`;

test.each(compilers)(
  "the type is the very text on TypeScript %s, whatever the text and its file's name hold",
  async (compiler) => {
    const { diagnostics } = await check(
      compiler,
      {
        "a.txt.d.ts": declare("Text", awkward, "a\n\u2028oops.txt"),
        "main.ts": `import type { Text } from "./a.txt.js";
      ${JSON.stringify(awkward)} satisfies Text;
      "" satisfies Text;`,
      },
      { compilerOptions: { skipLibCheck: false, skipDefaultLibCheck: true } },
    );
    expect(diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual(["main.ts:5"]);
  },
);

test("GitHub's schema types a query, from its text and from its introspection result", async () => {
  const json = readFileSync(new URL("../node_modules/@octokit/graphql-schema/schema.json", import.meta.url));
  const { diagnostics } = await check("7", {
    "text.d.ts": declare(
      "Schema",
      readContents("schema.graphql", Buffer.from(github), false),
      "schema.graphql",
    ),
    "json.d.ts": declare("Schema", readContents("schema.json", json, false), "schema.json"),
    "main.ts": `import type { QueryResult } from "twintype/parsec/graphql";
      import { expectTypeOf } from "expect-type";
      type Issue = { number: number; title: string; createdAt: unknown };
      type Data = { repository: { name: string; issues: { nodes: (Issue | null)[] | null } } | null };
      type Query = ${JSON.stringify(githubQueries[0])};
      expectTypeOf<QueryResult<import("./text.js").Schema, Query>>().toEqualTypeOf<Data>();
      expectTypeOf<QueryResult<import("./json.js").Schema, Query>>().toEqualTypeOf<Data>();
      expectTypeOf<QueryResult<import("./text.js").Schema, "{ viewer { loginn } }">["~message"]>().toEqualTypeOf<"query.viewer.loginn: unknown field 'loginn' on type 'User' (FieldsOnCorrectType)">();`,
  });
  expect(diagnostics.map(({ line, message }) => `${line}: ${message.slice(0, 300)}`)).toEqual([]);
});
