// The `twintype` command, as a user on Node 20 gets it.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { repositoryRoot, runCompiler } from "../../type-tests/harness/index.ts";
import { openSandbox } from "./sandbox.ts";

const sandbox = await openSandbox();
afterAll(sandbox.remove);

const files = {
  "package.json": "{}",
  "schema.graphql": '"The `id`."\r\ntype Query { id: ID! }\r\n',
  "main.mts": `import { createGraphQL, type TypedDocumentNode } from "twintype/parsec/graphql";
    import type { Schema } from "./schema.graphql.js";
    export const query: TypedDocumentNode<{ id: string }, {}> = createGraphQL<Schema>({ strict: true })("{ id }");`,
};

async function tarball(): Promise<string> {
  const folder = sandbox.folder("packed");
  const file = await sandbox.run(repositoryRoot, "npm", "pack", "--silent", "--pack-destination", folder);
  return join(folder, file.trim());
}

test.each([
  ["tarball", tarball],
  ["git", async () => `git+${pathToFileURL(await sandbox.snapshot()).href}`],
])("it works when installed from %s", async (name, source) => {
  const project = sandbox.folder(name, files);
  await sandbox.run(project, "npm", "install", "--no-audit", "--prefer-offline", await source());
  expect(await sandbox.run(project, "node", "--version")).toMatch(/^v20\./);
  const twintype = (...args: string[]) => sandbox.run(project, "npx", "--no", "--", "twintype", ...args);

  expect(await twintype("schema.graphql")).toBe("Wrote schema.graphql.d.ts: type Schema\n");
  const options = ["--module", "nodenext", "--lib", "es2022", "--strict", "--declaration"];
  expect(await runCompiler("7", ["main.mts", ...options], project)).toEqual({ status: 0, output: "" });

  expect(await twintype("schema.graphql", "--check")).toContain("up to date");
  writeFileSync(join(project, "schema.graphql"), "type Query { name: String }");
  await expect(twintype("schema.graphql", "--check")).rejects.toThrow("out of date");
});
