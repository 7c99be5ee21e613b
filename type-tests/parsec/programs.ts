// The programs whose bundles are held to a budget, and measured beside their peers in bench/runtime.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compileModule } from "../../packages/parsec/src/compiler/index.ts";
import { bundle } from "../harness/bundle.ts";
import { createProject, repositoryRoot } from "../harness/project.ts";

const ROUTES = join(repositoryRoot, "scripts/start/grammar.ts");

export const PROGRAMS = {
  "the README's routes": `
    import { parse } from "twintype/parsec";
    import { route } from ${JSON.stringify(ROUTES)};
    export default (text) => parse(route, text);`,
  parseJson: `export { parseJson } from "twintype/parsec/json";`,
  evaluate: `export { evaluate } from "twintype/parsec/expression";`,
  gql: `
    import { createGraphQL } from "twintype/parsec/graphql";
    export const gql = createGraphQL();`,
  parseGraphQL: `export { parseGraphQL } from "twintype/parsec/graphql";`,
  "a form with email, url and uuid": `
    import * as v from "twintype/validate";
    import { email, url, uuid } from "twintype/validate/formats";
    const form = v.object({ email, site: url, id: uuid });
    export const read = (data) => v.safeParse(form, data);`,
  "a form of plain strings": `
    import * as v from "twintype/validate";
    const form = v.object({ email: v.string(), site: v.string(), id: v.string() });
    export const read = (data) => v.safeParse(form, data);`,
};

/** The bytes of a program, minified and gzipped. Its imports are resolved from `folder`. */
export function sizeOf(program: string, folder: string): number {
  return gzipSync(bundle(program, folder), { level: 9 }).length;
}

/** The size of the README's `parseRoute`. Unless its package says that it has no `sideEffects`, a bundler keeps the grammar. */
export async function sizeOfCompiledRoutes(sideEffects: boolean): Promise<number> {
  const { folder, remove } = createProject({ "grammar.ts": readFileSync(ROUTES, "utf8") });
  try {
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", sideEffects }));
    const output = join(folder, "grammar.compiled.js");
    const { javascript } = await compileModule(join(folder, "grammar.ts"), {
      output,
      typescript: "typescript-7",
    });
    writeFileSync(output, javascript);
    return sizeOf(`export { parseRoute } from "./grammar.compiled.js";`, folder);
  } finally {
    remove();
  }
}
