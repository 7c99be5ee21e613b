// The compiler: it reads a module's parsers, analyses them, and prints the automaton. docs/architecture.md has its design.
import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import type { Grammar } from "./automaton/expression.ts";
import { Imports } from "./javascript/functions/imports.ts";
import { printJavaScript } from "./javascript/index.ts";
import { functionNames } from "./javascript/names.ts";
import { analyse } from "./passes/index.ts";
import { openProject } from "./read/checker.ts";
import { CompileError } from "./read/compile-error.ts";
import { describe } from "./read/description.ts";
import { readGrammar } from "./read/grammar.ts";
import { failureIn, loadModule } from "./read/module.ts";
import { TypeReader } from "./read/types.ts";
import { type Remark, remarksOn } from "./report.ts";
import { printTypes } from "./types/index.ts";

export { joinHalves } from "./join.ts";
export { CompileError } from "./read/compile-error.ts";

export interface Compiled {
  readonly parsers: readonly string[];
  readonly javascript: string;
  readonly declaration: string;
  readonly remarks: readonly Remark[];
}

export interface CompileOptions {
  /** The path of the module that is to be written. */
  readonly output: string;
  /** Whether a type error in the module stops it. */
  readonly checksTypes?: boolean;
  /** The name of the package to read types with. The default is "typescript". */
  readonly typescript?: string;
  /** Is told the files that the module is made of, even if it then fails to load. */
  onFiles?(files: readonly string[]): void;
}

/** Data, which may change with no word from the author, and the declarations of other packages and of TypeScript itself. */
const NOT_CODE = /\.json$|\/node_modules\/(?!(?:.*\/)?@?twintype\/)|\/lib\.[\w.]*d\.ts$/;

export function isTypeScript(path: string): boolean {
  return /\.[cm]?ts$/.test(path);
}

function specifierOf(file: string, output: string): string {
  const path = relative(dirname(resolve(output)), file).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}

/** Throws a `CompileError` if the module or its project is at fault. */
export async function compileModule(input: string, options: CompileOptions): Promise<Compiled> {
  const file = resolve(input);
  const project = await openProject(file, options.typescript);
  try {
    options.onFiles?.(project.files);
    const { parsers, names, library, hasOtherDefault, loaded } = await loadModule(file);
    const typeError = options.checksTypes && project.firstTypeError();
    if (typeError) throw new CompileError(`it has a type error at ${typeError}`);
    const types = new TypeReader(project);
    const descriptions = describe(parsers.keys(), types);
    let grammar: Grammar;
    try {
      grammar = readGrammar(parsers, types);
    } catch (thrown) {
      throw failureIn("one of its rules cannot be made", thrown);
    }
    const automaton = analyse(grammar, "checker");
    const written = specifierOf(file, options.output);
    const built = written.replace(/\.([cm]?)tsx?$/, ".$1js");
    const source = project.importsSource ? written : built;
    const links = { library, hasOtherDefault, functions: functionNames(parsers.keys(), names) };
    const code = project.files
      .filter((path) => !NOT_CODE.test(path))
      .map((path) => readFileSync(path, "utf8"));
    const imports = new Imports(file, (path) => specifierOf(path, options.output));
    const printed = printJavaScript(
      grammar,
      { ...links, source },
      { ...loaded, text: code.join("\n"), imports },
    );
    return {
      parsers: [...parsers.keys()],
      javascript: printed.code,
      declaration: printTypes(
        grammar,
        automaton,
        {
          ...links,
          source: isTypeScript(options.output) ? source : built,
        },
        descriptions,
      ),
      remarks: [...remarksOn(automaton), ...printed.remarks],
    };
  } finally {
    project.close();
  }
}
