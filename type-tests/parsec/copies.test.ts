// Users copy a shipped language to change it, so each must compile with nothing but what `twintype` exports.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, repositoryRoot } from "../harness/index.ts";

const LANGUAGES = join(repositoryRoot, "packages/parsec/src/languages");

/** For each language, a use of the copy: an exact value, and then a text that it refuses with this message. */
const USES: Record<string, [source: string, message: string]> = {
  json: [
    `import { parseJson } from "./index.ts";
    const value = parseJson('\\ufeff{"~message":[1]}');
    expectTypeOf(value).toEqualTypeOf<{ "~message": [1] }>();
    parseJson("[1,]");`,
    "1:4: expected a value",
  ],
  expression: [
    `import { toPostfix } from "./index.ts";
    const postfix = toPostfix("1 + 2 * 3");
    expectTypeOf(postfix).toEqualTypeOf<"1 2 3 * +">();
    toPostfix("1 +");`,
    "1:4: expected",
  ],
  graphql: [
    `import { createGraphQL, type QueryResult } from "./index.ts";
    type Schema = "type Query { id: ID! }";
    expectTypeOf<QueryResult<Schema, "{ id }">>().toEqualTypeOf<{ id: string }>();
    createGraphQL<Schema>()("{ name }");`,
    "unknown field 'name' on type 'Query'",
  ],
};

/** The files of a language, with the two changes of import that the manual asks for. */
function copyOf(language: string): Record<string, string> {
  const folder = join(LANGUAGES, language);
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".ts") && !name.endsWith(".built.ts"),
  );
  return Object.fromEntries(
    names.map((name) => [
      name,
      readFileSync(join(folder, name), "utf8")
        .replace(/"(?:\.\.\/){2,}index\.ts"/g, '"twintype/parsec"')
        .replaceAll('"@twintype/', '"twintype/'),
    ]),
  );
}

test.each(readdirSync(LANGUAGES))(
  "a copy of %s compiles outside the packages, and checks literals",
  async (language) => {
    const [use, message] = USES[language]!;
    const main = `import { expectTypeOf } from "expect-type"; ${use}`;
    const { diagnostics } = await check("7", { ...copyOf(language), "main.ts": main });
    expect(diagnostics).toMatchObject([
      { file: "main.ts", line: 4, message: expect.stringContaining(message) },
    ]);
  },
);
