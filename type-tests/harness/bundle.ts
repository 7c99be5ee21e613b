import { buildSync } from "esbuild";

/** A program as one minified module, for production unless `define` says otherwise. Its imports are resolved from `folder`. */
export function bundle(contents: string, folder: string, define: Record<string, string> = {}): Buffer {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    // With no `paths`, the built package is bundled, as it is for users.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    define,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return Buffer.from(outputFiles[0]!.contents);
}

/** Writes scripts to `folder` as plain JavaScript modules, which go on importing the packages that they use. */
export function bundleScripts(entryPoints: string[], folder: string): void {
  const options = {
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  } as const;
  buildSync({ ...options, entryPoints, outdir: folder, tsconfigRaw: {}, logLevel: "error" });
}
