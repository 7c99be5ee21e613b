import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { createProject, type ProjectOptions } from "./project.ts";

/** What an editor shows for one file, through the language service of TypeScript 6. */
export interface Editor {
  /** The hover text of a top-level constant, type or function, on one line. */
  hover(name: string): string;
  /** The completions offered where the first occurrence of `before` ends. */
  completionsAfter(before: string): string[];
  /** The messages of the errors in the file. */
  errors(): string[];
  close(): void;
}

export function openEditor(source: string, options?: ProjectOptions): Editor {
  const project = createProject(source, options);
  const file = join(project.folder, "main.ts");
  const config: unknown = JSON.parse(readFileSync(join(project.folder, "tsconfig.json"), "utf8"));
  const settings = ts.parseJsonConfigFileContent(config, ts.sys, project.folder).options;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => settings,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "0",
    getScriptSnapshot: (name) => {
      const text = ts.sys.readFile(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  function endOf(text: string | undefined, wanted: string): number {
    if (text === undefined || !source.includes(text)) throw new Error(`The source has no ${wanted}`);
    return source.indexOf(text) + text.length;
  }

  return {
    hover(name) {
      const declaration = new RegExp(`\\b(?:const|type|function) ${name}\\b[\\s:<(]`).exec(source)?.[0];
      const info = service.getQuickInfoAtPosition(file, endOf(declaration, name) - 2, 100_000);
      return ts.displayPartsToString(info?.displayParts).replace(/\s*\n\s*/g, " ");
    },
    completionsAfter(before) {
      const completions = service.getCompletionsAtPosition(file, endOf(before, before), {});
      return completions?.entries.map((entry) => entry.name) ?? [];
    },
    errors: () =>
      [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map((error) =>
        ts.flattenDiagnosticMessageText(error.messageText, "\n"),
      ),
    close() {
      service.dispose();
      project.remove();
    },
  };
}
