import { type Compiler, type CompilerRun, runCompiler } from "./compilers.ts";
import { createProject, type ProjectOptions, type Sources } from "./project.ts";
import { runResident } from "./resident/index.ts";

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  code: number;
  /** With its indented explanation, if it has one. */
  message: string;
}

export interface Report {
  diagnostics: Diagnostic[];
  instantiations: number;
  /** This and the memory are fit to publish only from a fresh compiler, as in `bench`. */
  checkSeconds: number;
  memoryMegabytes: number;
}

const DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\n {2}.*)*)/gm;

/** The errors in the output of `tsc`. */
export function readDiagnostics(output: string): Diagnostic[] {
  return [...output.matchAll(DIAGNOSTIC)].map(([, file = "", line = 0, column = 0, code, message = ""]) => ({
    file,
    line: Number(line),
    column: Number(column),
    code: Number(code),
    message,
  }));
}

function readFigure(output: string, name: string): number {
  const match = new RegExp(`^${name}:\\s+([\\d.]+)`, "m").exec(output);
  if (!match) throw new Error(`The compiler did not report "${name}":\n${output.slice(0, 4000)}`);
  return Number(match[1]);
}

/** What `tsc --extendedDiagnostics` printed. Throws if the compiler did not get to the end. */
export function readReport({ output }: CompilerRun): Report {
  return {
    diagnostics: readDiagnostics(output),
    instantiations: readFigure(output, "Instantiations"),
    checkSeconds: readFigure(output, "Check time"),
    memoryMegabytes: readFigure(output, "Memory used") / 1024,
  };
}

/**
 * Compiles the project in a folder. It starts a fresh compiler, unless TWINTYPE_COMPILERS is "resident",
 * as it is in the tests. TypeScript 7 starts so quickly that it is always fresh.
 */
export async function checkFolder(compiler: Compiler, folder: string): Promise<Report> {
  const isResident = compiler !== "7" && process.env["TWINTYPE_COMPILERS"] === "resident";
  const run =
    isResident ?
      runResident(compiler, folder)
    : runCompiler(compiler, ["-p", ".", "--extendedDiagnostics"], folder);
  return readReport(await run);
}

/** Type-checks sources with a real compiler, and reports its errors and what the check cost. */
export async function check(compiler: Compiler, sources: Sources, options?: ProjectOptions): Promise<Report> {
  const project = createProject(sources, options);
  try {
    return await checkFolder(compiler, project.folder);
  } finally {
    project.remove();
  }
}
