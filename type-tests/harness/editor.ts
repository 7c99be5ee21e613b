import type { Diagnostic } from "./check.ts";
import { createProject, type ProjectOptions, type Sources } from "./project.ts";
import { startInProcess } from "./services/in-process.ts";
import { startNative } from "./services/native.ts";
import { OPEN_FILE, type Service } from "./services/service.ts";

/** The compilers whose language service an editor can use. */
export const editorCompilers = ["6", "7"] as const;
export type EditorCompiler = (typeof editorCompilers)[number];

export interface Edit {
  /** The errors in the file after the edit. */
  errors: Diagnostic[];
  /** From sending the edit until those errors arrived. */
  milliseconds: number;
}

/** What an editor shows for `main.ts`, as a compiler's own language service answers. */
export interface Editor {
  /** The hover text of a constant, type or function that the file declares, on one line. */
  hover(name: string): Promise<string>;
  /** The completions offered where the first occurrence of `before` ends, sorted. That may be inside a string. */
  completionsAfter(before: string): Promise<string[]>;
  errors(): Promise<Diagnostic[]>;
  /** Replaces the first occurrence of `old`, and waits for the file's errors. */
  edit(old: string, replacement: string): Promise<Edit>;
  close(): Promise<void>;
}

/** An editor on TypeScript 6 that answers at once. */
export interface SyncEditor {
  hover(name: string): string;
  /** In the order of the language service. */
  completionsAfter(before: string): string[];
  /** The messages of the errors in the file. */
  errors(): string[];
  close(): void;
}

function endOf(source: string, text: string): number {
  if (!source.includes(text)) throw new Error(`The source has no ${text}`);
  return source.indexOf(text) + text.length;
}

/** The offset of a name in its declaration. */
function declarationOf(source: string, name: string): number {
  const keyword = new RegExp(`\\b(?:const|type|function) (?=${name}[\\s:<(])`).exec(source);
  if (!keyword) throw new Error(`The source has no declaration of ${name}`);
  return keyword.index + keyword[0].length;
}

function oneLine(hover: string): string {
  return hover.replace(/\s*\n\s*/g, " ");
}

/**
 * Opens `main.ts` of a throwaway project in an editor, which the caller must close.
 * The first question also loads the project, so ask for `errors()` before you time an edit.
 */
export async function startEditor(
  compiler: EditorCompiler,
  sources: Sources,
  options?: ProjectOptions,
): Promise<Editor> {
  const opened = typeof sources === "string" ? sources : sources[OPEN_FILE];
  if (opened === undefined) throw new Error(`An editor opens ${OPEN_FILE}, which is not among the sources`);
  let text = opened;
  const project = createProject(sources, options);
  let service: Service;
  try {
    service = await (compiler === "7" ? startNative : startInProcess)(project.folder, text);
  } catch (error) {
    project.remove();
    throw error;
  }

  return {
    hover: async (name) => oneLine(await service.hover(declarationOf(text, name))),
    completionsAfter: async (before) => (await service.completions(endOf(text, before))).sort(),
    errors: async () => service.errors(),
    async edit(old, replacement) {
      const end = endOf(text, old);
      text = text.slice(0, end - old.length) + replacement + text.slice(end);
      const started = performance.now();
      await service.change(text);
      const errors = await service.errors();
      return { errors, milliseconds: performance.now() - started };
    },
    async close() {
      await service.close();
      project.remove();
    },
  };
}

/** Like `startEditor("6", …)`, for a caller that only reads and would rather not wait on promises. */
export function openEditor(source: string, options?: ProjectOptions): SyncEditor {
  const project = createProject(source, options);
  const service = startInProcess(project.folder, source);
  return {
    hover: (name) => oneLine(service.hover(declarationOf(source, name))),
    completionsAfter: (before) => service.completions(endOf(source, before)),
    errors: () => service.errors().map(({ message }) => message),
    close() {
      service.close();
      project.remove();
    },
  };
}
