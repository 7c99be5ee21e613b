// The thread of a resident compiler. For each folder that it is sent, it does what `tsc -p` does there.
import { createRequire } from "node:module";
import { join } from "node:path";
import { getHeapStatistics } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import type TypeScript from "typescript";
import type { CompilerRun } from "../compilers.ts";

const ts = createRequire(import.meta.url)(workerData as string) as typeof TypeScript;

const LIBRARY_FILE = /\/(?:node_modules|dist)\//;
/** The DOM's declarations fit. A larger file would slow every later garbage collection. */
const LARGEST_KEPT = 3_000_000;
const kept = new Map<string, TypeScript.SourceFile>();
const registry = ts.createDocumentRegistry();

/** A host that parses a library's declaration file once, and shares it among projects as `tsserver` does. */
function createHost(folder: string, options: TypeScript.CompilerOptions): TypeScript.CompilerHost {
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  // It holds the options that change how a file is parsed.
  const settings = registry.getKeyForCompilationSettings(options);
  host.getCurrentDirectory = () => folder;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (name, how) => {
    if (!LIBRARY_FILE.test(name)) return parse(name, how);
    const format = typeof how === "object" ? how.impliedNodeFormat : undefined;
    const key = `${settings} ${format} ${name}`;
    const known = kept.get(key);
    if (known && known.text === host.readFile(name)) return known;
    const file = parse(name, how);
    if (file && file.text.length <= LARGEST_KEPT) kept.set(key, file);
    return file;
  };
  return host;
}

/** As `tsc` does, it stops at the first stage that finds an error. */
function findErrors(program: TypeScript.Program): readonly TypeScript.Diagnostic[] {
  const { noEmit, declaration, composite } = program.getCompilerOptions();
  const stages = [
    () => program.getSyntacticDiagnostics(),
    () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
    () => program.getSemanticDiagnostics(),
    () => (noEmit && (declaration || composite) ? program.getDeclarationDiagnostics() : []),
  ];
  for (const stage of stages) {
    const errors = stage();
    if (errors.length > 0) return errors;
  }
  return [];
}

function compile(folder: string): CompilerRun {
  const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(
    join(folder, "tsconfig.json"),
    undefined,
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic({ messageText }) {
        throw new Error(ts.flattenDiagnosticMessageText(messageText, "\n"));
      },
    },
  )!;
  const host = createHost(folder, options);
  const program = ts.createProgram(fileNames, options, host);
  const started = performance.now();
  const found = [...errors, ...findErrors(program)];
  const seconds = (performance.now() - started) / 1000;
  const all = ts.sortAndDeduplicateDiagnostics([...found, ...program.emit().diagnostics]);
  const figures = [
    `Instantiations: ${program.getInstantiationCount()}`,
    `Memory used: ${Math.round(getHeapStatistics().used_heap_size / 1000)}K`,
    `Check time: ${seconds.toFixed(2)}s`,
  ];
  return { status: Number(all.length > 0), output: ts.formatDiagnostics(all, host) + figures.join("\n") };
}

parentPort!.on("message", (folder: string) => parentPort!.postMessage(compile(folder)));
