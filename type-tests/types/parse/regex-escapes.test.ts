// Escapes that name a character or a property, beside JavaScript's own reading of them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, compilers, repositoryRoot } from "../../harness/index.ts";

const IMPORT = `import * as p from "twintype/parsec";`;
const quote = JSON.stringify;

test.each(compilers)("TypeScript %s takes only D800 to DFFF for surrogates", async (compiler) => {
  const exact: [source: string, flags: string, text: string][] = [
    ["[a-z\\xd8-\\xf6]+", "", "abc"],
    ["[a-z\\xd8-\\xf6]+", "", "Øßö"],
    ["\\xD8\\xdf\\u00d9", "", "ØßÙ"],
    ["\\u{da}\\u{000DB}", "u", "ÚÛ"],
    ["[a\\u0d85\\ud7ff\\ue000]", "", "a"],
    ["[a\\u{d80}\\u{d8000}]", "u", "a"],
  ];
  const surrogates = ["[a\\ud800]", "[a\\uDFFF]", "[a\\u{00dbff}]"];
  const { diagnostics } = await check(
    compiler,
    [
      IMPORT,
      `import { expectTypeOf } from "expect-type";`,
      ...exact.map(
        ([source, flags, text]) =>
          `expectTypeOf(p.parse(p.strict(p.token(${quote(source)}, "${flags}")), "${text}")).toEqualTypeOf<"${text}">();`,
      ),
      ...surrogates.map(
        (source) =>
          `expectTypeOf<p.IsExact<p.TokenParser<${quote(source)}, "u">, "a">>().toEqualTypeOf<false>();`,
      ),
    ].join("\n"),
  );
  expect(diagnostics).toEqual([]);
});

function isProperty(name: string): boolean {
  try {
    return new RegExp(`\\p{${name}}`, "u").unicode;
  } catch {
    return false;
  }
}

test.each(compilers)("TypeScript %s refuses the property names that RegExp refuses", async (compiler) => {
  const listed = readFileSync(
    join(repositoryRoot, "packages/types/src/parser/regex/property-names.ts"),
    "utf8",
  );
  const words = listed.split("type NewScript")[0]!.match(/(?<=")\w+(?=")/g)!;
  const names = [
    ...words.flatMap((word) => [word, `sc=${word}`]),
    ...`Lettr letter LU Emojii Script Script= =Latin Script=Cyrilic Script=latin script=Latin Script_Extensions=Greek
      scx=Grek scx=Greeek gc=Lettr gc=Letter gc=gc=L gc=Alphabetic General_Category=Greek Alphabetic=Yes Block=Basic_Latin
      RGI_Emoji L|N`.split(/\s+/),
    "",
    " L",
  ];
  const lines = names.map(
    (name, index) => `p.token(${quote(index % 3 ? `a\\p{${name}}` : `[\\P{${name}}]`)}, "u");`,
  );
  const { diagnostics } = await check(compiler, [IMPORT, ...lines].join("\n"));
  expect(diagnostics.map(({ line }) => names[line - 2])).toEqual(names.filter((name) => !isProperty(name)));
  for (const { message } of diagnostics)
    expect(message).toContain(`Throw<"1:2: invalid regex: invalid property name">`);
});
