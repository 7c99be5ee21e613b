import { readFileSync } from "node:fs";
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

/** The folders of the published packages. The umbrella's is the first. */
export const packageFolders: string[] = ["", "packages/types", "packages/parsec", "packages/validate"].map(
  (folder) => join(repositoryRoot, folder),
);

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** Every module that a user can import. */
export function listEntryPoints(): EntryPoint[] {
  return packageFolders.flatMap((folder) => {
    const { name, exports } = readManifest(folder);
    return Object.keys(exports)
      .filter((path) => path !== "./package.json")
      .map((path) => ({
        name: name + path.slice(1),
        source: join(folder, "src", `${path === "." ? "index" : path}.ts`),
      }));
  });
}
