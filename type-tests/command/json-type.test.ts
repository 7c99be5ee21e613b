// What the compilers make of the types that `twintype --json` writes.
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonTypeJob } from "../../packages/parsec/src/command/json-type.ts";
import { checkFolder, compilers, createProject } from "../harness/index.ts";
import { writeFileSync } from "node:fs";

const latin1 = String.fromCharCode(...Array.from({ length: 256 }, (_, code) => code));
const awkward = JSON.stringify(
  `${latin1} "; export const a = 1; \${string} */ \u2028\u2029\ufeff\u202e 𝄪 \ud800 \\`,
);

const DATA = `{
  "__proto__": ${awkward}, ${awkward}: true, "": null, "new": {}, "-1": [],
  "numbers": [-2.50, -0, 1e21, -1e-7, 12345678901234567890, 1e999],
  "long": [${"0,".repeat(12_000)} 1],
  "deep": ${'{"a":'.repeat(198)}7${"}".repeat(198)}
}`;

test.each(compilers)("the type is that of the very value on TypeScript %s", async (compiler) => {
  const main = `import { expectTypeOf } from "expect-type";
    import type { Data } from "./data.json.js";
    expectTypeOf<Data["__proto__"]>().toEqualTypeOf<${awkward}>();
    expectTypeOf<[Data[${awkward}], Data[""], Data["-1"]]>().toEqualTypeOf<[true, null, []]>();
    expectTypeOf<Data["numbers"]>().toEqualTypeOf<[-2.5, 0, 1e21, -1e-7, 12345678901234567000, number]>();
    expectTypeOf<[Data["long"]["length"], Data["long"][12000]]>().toEqualTypeOf<[12001, 1]>();
    expectTypeOf<Data["deep"]${'["a"]'.repeat(198)}>().toEqualTypeOf<7>();`;
  const { folder, remove } = createProject(
    { "main.ts": main, "data.json.d.ts": "" },
    { compilerOptions: { skipLibCheck: false, skipDefaultLibCheck: true } },
  );
  try {
    const input = join(folder, "data.json");
    writeFileSync(input, DATA);
    const { files } = await jsonTypeJob(input, `${input}.d.ts`, "Data").produce();
    writeFileSync(files[0]!.path, files[0]!.text);
    expect((await checkFolder(compiler, folder)).diagnostics).toEqual([]);
  } finally {
    remove();
  }
});
