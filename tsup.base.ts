import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Options } from "tsup";
import { compileLanguages } from "./scripts/build/compile-languages.ts";

const COMMAND = "twintype";
const THREAD = `${COMMAND}-compile`;

/** See scripts/build/compile-types.ts. */
const moduleSuffixes = [".built", ""];

export function compileTypes(root: string): void {
  execFileSync(process.execPath, [`${root}/scripts/build/compile-types.ts`], { stdio: "inherit" });
}

interface Manifest {
  exports: Record<string, string | { import: { default: string } }>;
}

/**
 * The build of the package in the current folder. Its `exports` map is the one list of entry points:
 * `sourceOf` turns the name of a built file ("json" for `dist/json.js`) into its source file.
 */
export function packageBuild(sourceOf: (name: string) => string): Options {
  const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
  const names = Object.values(manifest.exports).flatMap((target) =>
    typeof target === "string" ? [] : [target.import.default.replace(/^\.\/dist\/|\.js$/g, "")],
  );
  return {
    entry: Object.fromEntries(names.map((name) => [name, sourceOf(name)])),
    format: ["esm", "cjs"],
    target: "es2022",
    dts: { compilerOptions: { moduleSuffixes } },
    esbuildPlugins: [compileLanguages],
    // Entry points share chunks, so that there is one ParseError class.
    splitting: true,
    // This has Rollup write the CJS chunks. The default converter lets a class field overwrite an export.
    treeshake: true,
    // The command is built at the same time, so cleaning must spare it.
    clean: [`!${COMMAND}*.js`],
    silent: true,
  };
}

/** The build of a package under `packages`, where each subpath is a file of `src`. */
export function workspaceBuild(): Options {
  // tsup reads inherited `paths` from the current folder. Without these, a sibling that is not built yet would go
  // unresolved, and the declarations would be wrong with no error.
  // A wildcard would let the declarations name any source file as a subpath.
  const paths = {
    "@twintype/types": ["../types/src/index.ts"],
    "@twintype/types/grammar": ["../types/src/grammar.ts"],
    "@twintype/parsec": ["../parsec/src/index.ts"],
    "@twintype/parsec/json": ["../parsec/src/json.ts"],
  };
  return {
    ...packageBuild((name) => `src/${name}.ts`),
    dts: { compilerOptions: { paths, moduleSuffixes } },
  };
}

/** The `twintype` command and its compiling thread. They share no chunk with the library, which must run anywhere. */
export function commandBuild(source: string): Options {
  return {
    entry: { [COMMAND]: source, [THREAD]: source.replace("main.ts", `${THREAD}.ts`) },
    format: "esm",
    target: "node20",
    splitting: false,
    treeshake: true,
    silent: true,
  };
}
