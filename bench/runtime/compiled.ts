// The benchmark's grammars, once compile.ts has compiled them.
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** This file may run from a bundle, in another folder. */
export const ROOT = fileURLToPath(new URL(".", import.meta.resolve("twintype/package.json")));
export const FOLDER = join(ROOT, "bench/.scratch/compiled");

export const GRAMMARS = {
  plain: "bench/runtime/twintype.ts",
  routes: "bench/runtime/routes.ts",
};

export async function loadCompiled(
  grammar: keyof typeof GRAMMARS,
  name: string,
): Promise<(text: string) => unknown> {
  return (await import(pathToFileURL(join(FOLDER, `${grammar}.js`)).href))[name];
}
