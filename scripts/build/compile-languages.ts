// The shipped languages are compiled by the build. Each has a file `compiled.ts`, which exports `parseX` for parsers `x` of
// its grammar, and parses with the engine. So the source runs as it is, and gives the types. In a bundle, this plugin
// puts the compiler's JavaScript in its place.
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Options } from "tsup";

/** For each language's folder, the module of its grammar. */
const GRAMMARS: Record<string, string> = {
  json: "./with-options.ts",
  expression: "./grammar.ts",
  graphql: "./grammar/document.ts",
};

const STAND_IN = /parsec[\\/]src[\\/]languages[\\/](\w+)[\\/]compiled\.ts$/;

async function compile(file: string): Promise<string> {
  // Node runs these from their source. With a static import, tsup would put them in the bundle of its configuration.
  const load = (path: string): Promise<unknown> => import(pathToFileURL(join(dirname(file), path)).href);
  const source = GRAMMARS[STAND_IN.exec(file)![1]!]!;
  const { printFunctions } = (await load("../../compiler/javascript/functions-only.ts")) as Printer;
  const wanted = Object.keys((await load("./compiled.ts")) as object);
  return printFunctions((await load(source)) as object, wanted, { source, runtime: "../../compiled.ts" });
}

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];
type Printer = typeof import("../../packages/parsec/src/compiler/javascript/functions-only.ts");

export const compileLanguages: Plugin = {
  name: "compile-languages",
  setup(build) {
    build.onLoad({ filter: STAND_IN }, async ({ path }) => ({ contents: await compile(path), loader: "js" }));
  },
};
