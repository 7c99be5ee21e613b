// The checker reads the shipped languages with compiled types. In the source, `compiled-types.ts` gives the interpreter's in their place,
// so that the source is checked with no build. This writes the real ones beside it, under a suffix that the build of the
// declarations prefers.
//
//   node scripts/build/compile-types.ts
import { join } from "node:path";
import { writeWhole } from "../../packages/parsec/src/command/files.ts";
import { compileModule } from "../../packages/parsec/src/compiler/index.ts";

const source = join(import.meta.dirname, "../../packages/parsec/src");

for (const language of ["graphql/grammar", "expression", "json"]) {
  const folder = join(source, "languages", language);
  const output = join(folder, "compiled-types.built.ts");
  const { declaration } = await compileModule(join(folder, "for-checker.ts"), {
    output,
    typescript: "typescript-7",
  });
  const library = JSON.stringify(`${"../".repeat(language.split("/").length + 1)}compiled.ts`);
  writeWhole(output, declaration.replace(/"@?twintype\/parsec\/compiled"/g, library));
}
