// Without `strictNullChecks` the checker does not parse, and says why.
import { expect, test } from "vitest";
import { check, compilers } from "../../harness/index.ts";

const program = `import * as p from "twintype/parsec";
import { evaluate, toPostfix } from "twintype/parsec/expression";
import { createGraphQL, parseGraphQL } from "twintype/parsec/graphql";
import { parseJson } from "twintype/parsec/json";
import type { Parse, ParseAll } from "twintype/types";
import { expectTypeOf } from "expect-type";
const word = p.token("[a-zb-y\\\\xd8-\\\\xf6]{1,9}(?:\\\\p{L}|\\\\u0041)*", "u");
const list = p.sepBy(word, p.string(","));
const pair = p.concat(p.optional(p.string("-")), p.map(p.token("\\\\d+"), p.toNumber));
const group = p.surround(p.string("("), p.multiple(p.lazy(() => item)), p.string(")"));
const item = p.or(word, group);

expectTypeOf(p.parse(list, "a,b")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(list, "")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(list, "${"a,".repeat(3000)}a")).toEqualTypeOf<string[]>();
expectTypeOf(p.parse(pair, "12")[1]).toEqualTypeOf<number>();
expectTypeOf(p.parse(p.regex("(a)(b)?"), "a")[0]).toEqualTypeOf<string>();
expectTypeOf<Parse<"a"[], "aa">>().toEqualTypeOf<"a"[]>();
expectTypeOf<ParseAll<"a"[], "aa">>().toEqualTypeOf<"a"[][]>();
expectTypeOf<p.IsExact<typeof list, "a,b">>().toEqualTypeOf<false>();
p.parse(item, "(a(b))");
p.parse(p.hole(word), \`\${String(1)}\`);
parseJson('{"a": [1, null]}');
parseGraphQL("{ user(id: 5) { name } }");
evaluate("x * (2 + 1)", { x: 4 });
toPostfix("1 + 2");
createGraphQL<"type Query { a: ID }">({ strict: true })("{ a }");
p.parse(p.strict(list), "a,b");`;

// The source itself compiles only with the setting on.
test.skipIf(process.env["TWINTYPE_SOURCE"]).each(compilers)(
  "TypeScript %s falls back, and a strict grammar names the setting",
  async (compiler) => {
    const { diagnostics } = await check(compiler, program, { compilerOptions: { strictNullChecks: false } });
    expect(diagnostics.map(({ line, message }) => ({ line, message }))).toEqual([
      { line: program.split("\n").length - 1, message: expect.stringContaining("strictNullChecks is off") },
      {
        line: program.split("\n").length,
        message: expect.stringContaining(
          `Throw<"1:1: not checked: the compiler option strictNullChecks is off">`,
        ),
      },
    ]);
  },
);
