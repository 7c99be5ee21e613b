// Compiles a grammar in a throwaway project, and checks a program that uses it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Compiled, compileModule } from "../../packages/parsec/src/compiler/index.ts";
import { PACKAGES } from "../harness/compilers.ts";
import { checkFolder, type Compiler, createProject, type ProjectOptions } from "../harness/index.ts";

/** The package that reads a grammar's types, for each compiler. */
export const TYPESCRIPT = { ...PACKAGES, "7": "typescript-7" };

/** No entry point exports the type that tells how a compiled run ends. */
export const IMPORT_COMPILED_RUN = `import type { CompiledRun } from "../../../packages/types/src/parser/parse/compiled.ts";`;

const HEAD = `${IMPORT_COMPILED_RUN}
import * as p from "twintype/parsec";
import * as compiled from "./grammar.compiled.js";
import * as source from "./grammar.ts";
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
type Status<P, Text extends string, Context = undefined> = CompiledRun<P, Text, Context>["status"];
declare function same<Got, Wanted>(this: Same<Got, Wanted> extends true ? void : { got: Got }): void;
`;

export interface Outcome extends Compiled {
  /** Each with the start of the line that it is in. */
  readonly errors: string[];
}

/** `uses` may name the modules `p`, `source` and `compiled`, the type `Status`, and call `same<Got, Wanted>()`. */
export async function compileAndCheck(
  compiler: Compiler,
  grammar: string,
  uses: string,
  options?: ProjectOptions,
): Promise<Outcome> {
  const main = HEAD + uses;
  const { folder, remove } = createProject(
    {
      "grammar.ts": `import * as p from "twintype/parsec";\n${grammar}`,
      "main.ts": main,
    },
    options,
  );
  try {
    const output = join(folder, "grammar.compiled.js");
    const made = await compileModule(join(folder, "grammar.ts"), {
      output,
      typescript: TYPESCRIPT[compiler],
    });
    // `skipLibCheck` would spare a declaration file its check.
    writeFileSync(join(folder, "grammar.compiled.ts"), made.declaration);
    const { diagnostics } = await checkFolder(compiler, folder);
    const errors = diagnostics.map(({ file, line, message }) => {
      const place = file === "main.ts" ? main.split("\n")[line - 1]!.slice(0, 200) : `${file}(${line})`;
      return `${place}: ${message.slice(0, 300)}`;
    });
    return { ...made, errors };
  } finally {
    remove();
  }
}
