// Puts a batch of grammars through `twintype compile`, and checks the claims on what it exports.
//
// The parsers of one module share their rules, and have every register that any of them needs. So half of the grammars
// are compiled together, and each of the others as if it were the only export of its module.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileModule } from "../../packages/parsec/src/compiler/index.ts";
import { analyse } from "../../packages/parsec/src/compiler/passes/index.ts";
import { openProject } from "../../packages/parsec/src/compiler/read/checker.ts";
import { readGrammar } from "../../packages/parsec/src/compiler/read/grammar.ts";
import { loadModule } from "../../packages/parsec/src/compiler/read/module.ts";
import { TypeReader } from "../../packages/parsec/src/compiler/read/types.ts";
import { printTypes } from "../../packages/parsec/src/compiler/types/index.ts";
import { IMPORT_COMPILED_RUN, TYPESCRIPT } from "../compile/project.ts";
import { checkFolder, type Compiler, createProject } from "../harness/index.ts";
import { DEFINITIONS, PRELUDE } from "./prelude.ts";
import {
  type File,
  inFunction,
  type Line,
  type Listing,
  locate,
  type Located,
  PROJECT,
  textOf,
} from "./program.ts";

const MOST_SECONDS_FOR_ONE = 10;

/** The compiler names a twin that its module exports, and reaches the others through the grammar's type. */
const HEAD = DEFINITIONS.replace(/^interface (?:IsSmall|Boxed|Fussy|Row)\b/gm, "export $&");

const isApart = (index: number): boolean => index % 2 === 1;

function moduleOf<L extends Line>(listings: readonly Listing<L>[], apart: boolean): File<L> {
  const parsers = listings.flatMap(({ grammar }, index) =>
    isApart(index) === apart && grammar.length > 0 ?
      [`export const parser${index} = (function () {`, ...grammar, "return rule0; })();"]
    : [],
  );
  return [HEAD, "export const nothing = p.end;", ...parsers];
}

/** For each parser of apart.ts, a declaration of its own. */
async function compileApart(folder: string, typescript: string): Promise<[name: string, text: string][]> {
  const file = join(folder, "apart.ts");
  const project = await openProject(file, typescript);
  try {
    const { parsers, library, hasOtherDefault } = await loadModule(file);
    const links = { library, hasOtherDefault, source: "./apart.js", functions: new Map() };
    const types = new TypeReader(project);
    return [...parsers].map(([name, parser]) => {
      const start = performance.now();
      const grammar = readGrammar(new Map([[name, parser]]), types);
      const text = printTypes(grammar, analyse(grammar, "checker"), links);
      const seconds = (performance.now() - start) / 1000;
      if (seconds > MOST_SECONDS_FOR_ONE) throw new Error(`${name} took ${seconds} s to compile`);
      return [name, text];
    });
  } finally {
    project.close();
  }
}

export async function checkCompiled<L extends Line>(
  compiler: Compiler,
  listings: readonly Listing<L>[],
): Promise<Located<L>[]> {
  const importOf = (index: number) =>
    `import { parser${index} } from "./${isApart(index) ? `parser${index}` : "together"}.compiled.js";`;
  const main = listings.flatMap(({ uses }, index) =>
    uses.length > 0 ? [importOf(index), ...inFunction([`const rule0 = parser${index};`, ...uses])] : [],
  );
  const files = {
    "together.ts": moduleOf(listings, false),
    "apart.ts": moduleOf(listings, true),
    "main.ts": [IMPORT_COMPILED_RUN, PRELUDE, ...main],
  };
  const sources = Object.entries(files).map(([name, file]) => [name, textOf(file)]);
  const { folder, remove } = createProject(Object.fromEntries(sources), PROJECT);
  try {
    const typescript = TYPESCRIPT[compiler];
    const output = join(folder, "together.compiled.js");
    const { declaration } = await compileModule(join(folder, "together.ts"), { output, typescript });
    // `skipLibCheck` would spare a declaration file its check.
    for (const [name, text] of [["together", declaration], ...(await compileApart(folder, typescript))])
      writeFileSync(join(folder, `${name}.compiled.ts`), text!);
    return locate((await checkFolder(compiler, folder)).diagnostics, files);
  } finally {
    remove();
  }
}
