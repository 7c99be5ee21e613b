// The program that a compiler checks for a batch of samples, and the way back from its errors to their lines.
import { check, type Compiler, type Diagnostic, type ProjectOptions } from "../harness/index.ts";
import { PRELUDE } from "./prelude.ts";
import { escapeSeparators } from "./verdicts.ts";

export interface Line {
  readonly source: string;
}

/** The lines for one sample. */
export interface Listing<L extends Line> {
  /** They declare `rule0`. */
  readonly grammar: L[];
  readonly uses: L[];
}

/** Lines of samples, among strings in which no error is expected. */
export type File<L extends Line> = readonly (L | string)[];

export interface Located<L extends Line> extends Diagnostic {
  readonly found: L;
}

/** The contexts have an enum. */
export const PROJECT: ProjectOptions = { compilerOptions: { erasableSyntaxOnly: false } };

export function textOf(file: File<Line>): string {
  return escapeSeparators(file.map((line) => (typeof line === "string" ? line : line.source)).join("\n"));
}

/** The errors with their lines, in the order of `files`. */
export function locate<L extends Line>(
  diagnostics: readonly Diagnostic[],
  files: Record<string, File<L>>,
): Located<L>[] {
  const linesOf = (file: File<L>) =>
    file.flatMap((line): (L | string)[] => (typeof line === "string" ? line.split("\n") : [line]));
  const lines = new Map(Object.entries(files).map(([name, file]) => [name, linesOf(file)]));
  const rank = ({ file }: Diagnostic) => Object.keys(files).indexOf(file);
  return diagnostics
    .toSorted((one, other) => rank(one) - rank(other))
    .map((diagnostic) => {
      const { file, line, message } = diagnostic;
      const found = lines.get(file)?.[line - 1];
      if (typeof found !== "object")
        throw new Error(`An error outside the cases: ${file}(${line}): ${message}`);
      return { ...diagnostic, found };
    });
}

/** A function of its own gives each grammar the same names, and keeps the compiler's flow analysis short. */
export const inFunction = <L extends Line>(lines: File<L>): File<L> => ["void function () {", ...lines, "};"];

export async function checkInterpreted<L extends Line>(
  compiler: Compiler,
  listings: readonly Listing<L>[],
): Promise<Located<L>[]> {
  const main = [PRELUDE, ...listings.flatMap(({ grammar, uses }) => inFunction([...grammar, ...uses]))];
  const { diagnostics } = await check(compiler, textOf(main), PROJECT);
  return locate(diagnostics, { "main.ts": main });
}
