import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type TypeScript from "typescript";
import type { Diagnostic } from "../check.ts";
import { HOVER_LENGTH, OPEN_FILE, type Service } from "./service.ts";

/** A service that answers at once, with no promise. */
export type SyncService = {
  [Name in keyof Service]: (...args: Parameters<Service[Name]>) => Awaited<ReturnType<Service[Name]>>;
};

/** The language service of TypeScript 6, which is what `tsserver` runs, on the project in `folder`. */
export function startInProcess(folder: string, source: string): SyncService {
  // Not an import: Node would scan all 9 MB for the names that it exports, whether or not a test needs it.
  const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;
  const file = join(folder, OPEN_FILE);
  const config: unknown = JSON.parse(readFileSync(join(folder, "tsconfig.json"), "utf8"));
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder);
  const open = { text: source, version: 0 };
  const isOpen = (name: string): boolean => join(name) === file;

  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getProjectVersion: () => String(open.version),
    getScriptVersion: (name) => String(isOpen(name) ? open.version : 0),
    getScriptSnapshot(name) {
      const text = isOpen(name) ? open.text : ts.sys.readFile(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  function describe(error: TypeScript.Diagnostic): Diagnostic {
    const { line = 0, character = 0 } = error.file?.getLineAndCharacterOfPosition(error.start ?? 0) ?? {};
    const message = ts.flattenDiagnosticMessageText(error.messageText, "\n");
    return { file: OPEN_FILE, line: line + 1, column: character + 1, code: error.code, message };
  }

  return {
    hover: (offset) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(file, offset, HOVER_LENGTH)?.displayParts),
    completions: (offset) =>
      service.getCompletionsAtPosition(file, offset, {})?.entries.map((entry) => entry.name) ?? [],
    errors: () =>
      [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map(describe),
    change(text) {
      open.text = text;
      open.version += 1;
    },
    close: () => service.dispose(),
  };
}
