import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Compiler, runCompiler } from "./compilers.ts";
import { createProject } from "./project.ts";

/** The declaration files that a compiler writes for sources, by name. Rejects if it fails or prints anything. */
export async function emitDeclarations(
  compiler: Compiler,
  sources: Record<string, string>,
): Promise<Record<string, string>> {
  const compilerOptions = { declaration: true, emitDeclarationOnly: true, noEmit: false };
  const project = createProject(sources, { compilerOptions });
  try {
    const { status, output } = await runCompiler(compiler, ["-p", "."], project.folder);
    if (status !== 0 || output) throw new Error(`TypeScript ${compiler} ended with ${status}:\n${output}`);
    const names = Object.keys(sources)
      .filter((name) => !name.endsWith(".d.ts"))
      .map((name) => name.replace(/ts$/, "d.ts"));
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(project.folder, name), "utf8")]));
  } finally {
    project.remove();
  }
}
