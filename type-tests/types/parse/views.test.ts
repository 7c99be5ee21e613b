// In the source of the checker's machine, a mistyped field is an error.
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, compilers, repositoryRoot } from "../../harness/index.ts";

const from = (file: string) => JSON.stringify(join(repositoryRoot, "packages/types/src/parser", file));

const prelude = `import type { AnyNode } from ${from("grammar/views.ts")};
import type { Plan } from ${from("machine/plan.ts")};
import type { AnyCode, AnyInstruction, AnyState } from ${from("machine/views.ts")};
import type { Regex } from ${from("regex/read.ts")};`;

/** Each is valid, and ends with the field that the test mistypes. */
const reads = [
  `<I extends AnyInstruction> = I["next"]["gate"]["listed"]`,
  `<Code extends AnyCode> = Code["role"]`,
  `<I extends AnyInstruction> = Plan<I, "a">["code"]["op"]`,
  `<At extends AnyState> = At["next"]["registers"]["values"]["below"]["top"]`,
  `<At extends AnyState> = At["registers"]["frame"]["caller"]["label"]`,
  `<P extends AnyNode> = P["parsers"][0]["separator"]`,
  `<Source> = Regex<Source, "">["terms"][0]["isNegated"]`,
];

test.each(compilers)("TypeScript %s refuses a mistyped field, however deep", async (compiler) => {
  const lines = reads.flatMap((read, index) => [
    `type Right${index}${read};`,
    `type Wrong${index}${read.replace(/"\]$/, 'x"]')};`,
  ]);
  const { diagnostics } = await check(compiler, [prelude, ...lines].join("\n"));
  expect(
    diagnostics.map(({ message }) => /^Type '"(\w+)"' cannot be used to index/.exec(message)?.[1]),
  ).toEqual(reads.map((read) => `${/(\w+)"\]$/.exec(read)![1]}x`));
});
