import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../type-tests/harness/project.ts";

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
}

export interface EntryPoint {
  /** As a user imports it. */
  name: string;
  source: string;
}

const PACKAGES = ["", "packages/types", "packages/parsec", "packages/validate"];

/** The folders of the published packages. The umbrella's is the first. */
export const packageFolders: string[] = PACKAGES.map((path) => join(repositoryRoot, path));

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** An entry point is a file, or the index of a folder. */
function sourceOf(path: string): string {
  return existsSync(`${path}.ts`) ? `${path}.ts` : join(path, "index.ts");
}

/** Every module that a user can import. */
export function listEntryPoints(): EntryPoint[] {
  return packageFolders.flatMap((folder) => {
    const { name, exports } = readManifest(folder);
    return Object.keys(exports)
      .filter((path) => path !== "./package.json")
      .map((path) => ({
        name: name + path.slice(1),
        source: sourceOf(join(folder, "src", path)),
      }));
  });
}
