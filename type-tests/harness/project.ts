import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const repositoryRoot: string = join(import.meta.dirname, "../..");

/** The text of `main.ts`, or several files by name. */
export type Sources = string | Record<string, string>;

export interface ProjectOptions {
  /** The workspace folder whose dependencies the sources may import. The default is `type-tests`. */
  workspace?: string;
  compilerOptions?: Record<string, unknown>;
}

export interface Project {
  folder: string;
  remove(): void;
}

/**
 * Writes a throwaway project that imports `twintype/…` from the built declarations,
 * or from the source when TWINTYPE_SOURCE is set.
 */
export function createProject(sources: Sources, options: ProjectOptions = {}): Project {
  const parent = join(repositoryRoot, options.workspace ?? "type-tests", ".scratch");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "project-"));
  const files = typeof sources === "string" ? { "main.ts": sources } : sources;
  const config = {
    extends: join(repositoryRoot, process.env["TWINTYPE_SOURCE"] ? "tsconfig.json" : "tsconfig.base.json"),
    compilerOptions: {
      // The source names TextDecoder, and the built declarations need no such library.
      lib: process.env["TWINTYPE_SOURCE"] ? ["es2023", "webworker"] : ["es2023"],
      types: [],
      moduleDetection: "force",
      noErrorTruncation: true,
      ...options.compilerOptions,
    },
    include: Object.keys(files),
  };
  for (const [name, text] of Object.entries({ "tsconfig.json": JSON.stringify(config), ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) };
}
