import { expect, test } from "vitest";
import { check, compilers } from "../harness/index.ts";

const SOURCE = `import { type Checked, parse, type Parsed, token } from "twintype/parsec";
const size = token("\\\\d+px");
declare function lib<const S extends string>(text: Checked<typeof size, S>): Parsed<typeof size, S>;
export const unchecked = <S extends string>(text: S) => lib(text);
export const direct = <S extends string>(text: S) => parse(size, text);
const checked = <S extends string>(text: Checked<typeof size, S>) => lib(text);
checked("16x");`;

test.each(compilers)("no wrapper lets a malformed literal through, on TypeScript %s", async (compiler) => {
  const { diagnostics } = await check(compiler, SOURCE);
  const refusesGeneric = expect.stringContaining(
    "Argument of type 'S' is not assignable to parameter of type 'Checked<",
  );
  expect(diagnostics.map(({ line, message }) => [line, message])).toEqual([
    [4, refusesGeneric],
    [5, refusesGeneric],
    [7, expect.stringContaining('Throw<"1:1: expected')],
  ]);
});
