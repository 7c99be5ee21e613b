// The shipped languages are compiled by the build. Each has a file `compiled.ts`, which exports `parseX` for parsers `x` of
// its grammar, and parses with the engine. So the source runs as it is, and gives the types. In a bundle, this plugin
// puts the compiler's JavaScript in its place.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Options } from "tsup";
import { markPure } from "./mark-pure.ts";

/** For each language's folder, the module of its grammar. Its functions may use what the modules beside it export. */
const GRAMMARS: Record<string, string> = {
  json: "./with-options.ts",
  expression: "./grammar.ts",
  graphql: "./grammar/document.ts",
};

const IN_LANGUAGE = /parsec[\\/]src[\\/]languages[\\/].*\.ts$/;
const STAND_IN = /parsec[\\/]src[\\/]languages[\\/](\w+)[\\/]compiled\.ts$/;

async function compile(file: string): Promise<string> {
  // Node runs these from their source. With a static import, tsup would put them in the bundle of its configuration.
  const link = async (specifier: string): Promise<{ specifier: string; exports: object }> => ({
    specifier,
    exports: (await import(pathToFileURL(join(dirname(file), specifier)).href)) as object,
  });
  const source = GRAMMARS[STAND_IN.exec(file)![1]!]!;
  const beside = readdirSync(join(dirname(file), dirname(source))).filter((name) =>
    /(?<!^index|^compiled.*)\.ts$/.test(name),
  );
  const { printFunctions } = (await link("../../compiler/javascript/functions-only.ts")).exports as Printer;
  return printFunctions(Object.keys((await link("./compiled.ts")).exports), {
    source: await link(source),
    library: await link("../../index.ts"),
    runtime: "../../compiled.ts",
    others: await Promise.all(beside.sort().map((name) => link(`${dirname(source)}/${name}`))),
  });
}

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];
type Printer = typeof import("../../packages/parsec/src/compiler/javascript/functions-only.ts");

export const compileLanguages: Plugin = {
  name: "compile-languages",
  setup(build) {
    build.onLoad({ filter: STAND_IN }, async ({ path }) => ({ contents: await compile(path), loader: "js" }));
    build.onLoad({ filter: IN_LANGUAGE }, ({ path }) => ({
      contents: markPure(readFileSync(path, "utf8")),
      loader: "ts",
    }));
  },
};
