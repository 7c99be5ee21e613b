import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkFolder } from "./check.ts";
import type { Compiler } from "./compilers.ts";
import { createProject, type ProjectOptions } from "./project.ts";

/** The declaration files that a compiler writes for sources, by name. Rejects if it finds an error. */
export async function emitDeclarations(
  compiler: Compiler,
  sources: Record<string, string>,
  options: ProjectOptions = {},
): Promise<Record<string, string>> {
  const compilerOptions = {
    ...options.compilerOptions,
    declaration: true,
    emitDeclarationOnly: true,
    noEmit: false,
  };
  const project = createProject(sources, { ...options, compilerOptions });
  try {
    const { diagnostics } = await checkFolder(compiler, project.folder);
    const errors = diagnostics.map(
      ({ file, line, code, message }) => `${file}:${line}: TS${code}: ${message}`,
    );
    if (errors.length > 0) throw new Error(`TypeScript ${compiler} found errors:\n${errors.join("\n")}`);
    const names = Object.keys(sources)
      .filter((name) => !name.endsWith(".d.ts"))
      .map((name) => name.replace(/ts$/, "d.ts"));
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(project.folder, name), "utf8")]));
  } finally {
    project.remove();
  }
}
