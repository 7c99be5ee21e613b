import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import ts from "virtual:twintype/typescript";
import declarations from "virtual:twintype/declarations";

export const GRAMMAR = "/grammar.ts";
export const MAIN = "/main.ts";

const environment = createVirtualTypeScriptEnvironment(
  createSystem(new Map(Object.entries({ ...declarations, [GRAMMAR]: " ", [MAIN]: " " }))),
  [GRAMMAR, MAIN],
  ts,
  {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    types: [],
    strict: true,
    // As `tsc --init` sets it. An optional key is then shown as it was declared, with no `| undefined`.
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
    noErrorTruncation: true,
  },
);

/** The real compiler, with Twintype's built declarations installed. */
export const service: ts.LanguageService = environment.languageService;

export function write(file: string, text: string): void {
  // The file system takes an empty file for a missing one.
  const padded = `${text}\n`;
  if (environment.getSourceFile(file)?.text !== padded) environment.updateFile(file, padded);
}
