// At build time: puts into the workers everything that they need, so that the page fetches nothing else.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import type { Plugin } from "vitepress";
import { listEntryPoints } from "../../scripts/api/entry-points.ts";
import { repositoryRoot } from "../../type-tests/harness/project.ts";

const LIBRARY_FOLDER = dirname(ts.getDefaultLibFilePath({}));

/** The few globals of a worker that a grammar may want. The DOM's declarations would double the download. */
const GLOBALS = "declare var console: Record<'log' | 'warn' | 'error', (...values: unknown[]) => void>;";

function declarations(): string {
  const files: Record<string, string> = {};
  const built = readdirSync(join(repositoryRoot, "dist"), { recursive: true, encoding: "utf8" });
  for (const file of [
    "package.json",
    ...built.filter((name) => name.endsWith(".d.ts")).map((name) => `dist/${name}`),
  ]) {
    files[`/node_modules/twintype/${file.replaceAll("\\", "/")}`] = readFileSync(
      join(repositoryRoot, file),
      "utf8",
    );
  }
  const libraries = new Set(["es2023"]);
  for (const name of libraries) {
    const text = readFileSync(join(LIBRARY_FOLDER, `lib.${name}.d.ts`), "utf8");
    for (const { fileName } of ts.preProcessFile(text).libReferenceDirectives) libraries.add(fileName);
    files[`/lib.${name}.d.ts`] = name === "es2023" ? text + GLOBALS : text;
  }
  return `export default ${JSON.stringify(files)};`;
}

function modules(): string {
  const names = listEntryPoints().flatMap(({ name }) => (name.startsWith("twintype/") ? [name] : []));
  const imports = names.map((name, index) => `import * as module${index} from "${name}";`);
  return `${imports.join("\n")}\nexport default { ${names.map((name, index) => `"${name}": module${index}`).join()} };`;
}

/** As one string: the bundler would spend half a minute reading the compiler as code. */
function compiler(): string {
  const { code } = transformSync(readFileSync(join(LIBRARY_FOLDER, "typescript.js"), "utf8"), {
    minify: true,
  });
  return `const module = { exports: {} }; new Function("module", ${JSON.stringify(code)})(module); export default module.exports;`;
}

const SOURCES = new Map([
  ["virtual:twintype/declarations", declarations],
  ["virtual:twintype/typescript", compiler],
  ["virtual:twintype/modules", modules],
]);

export function playgroundFiles(): Plugin {
  return {
    name: "twintype-playground-files",
    enforce: "pre",
    resolveId: (id) => (SOURCES.has(id) ? `\0${id}` : undefined),
    load: (id) => SOURCES.get(id.slice(1))?.(),
    // The site is a production build, but its visitors are developing grammars, and need the checks that those leave out.
    transform: (code, id) =>
      id.startsWith(join(repositoryRoot, "dist")) ?
        code.replaceAll("process.env.NODE_ENV", '"development"')
      : undefined,
  };
}
