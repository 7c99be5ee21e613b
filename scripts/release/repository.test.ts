// The ways to install that need no registry.
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { repositoryRoot, runCompiler } from "../../type-tests/harness/index.ts";
import { pnpm } from "../setup/steps.js";
import { consumer, consumerOutput, openSandbox } from "./sandbox.ts";

const sandbox = await openSandbox();
afterAll(sandbox.remove);
const address = `git+${pathToFileURL(await sandbox.snapshot()).href}`;

async function runConsumer(name: string, ...install: [string, ...string[]]): Promise<unknown> {
  const project = sandbox.folder(name, { "package.json": "{}", "main.mts": consumer });
  await sandbox.run(project, ...install);
  const options = ["--module", "nodenext", "--lib", "es2022", "--strict", "--declaration"];
  expect(await runCompiler("7", ["main.mts", ...options], project)).toEqual({ status: 0, output: "" });
  return JSON.parse(await sandbox.run(project, "node", "main.mjs"));
}

test("npm installs the tarball of `npm pack`", async () => {
  const folder = sandbox.folder("packed");
  const file = await sandbox.run(repositoryRoot, "npm", "pack", "--silent", "--pack-destination", folder);
  expect(await runConsumer("tarball", "npm", "install", "--no-audit", `${folder}/${file.trim()}`)).toEqual(
    consumerOutput,
  );
});

test("npm installs from git", async () => {
  expect(await runConsumer("npm", "npm", "install", "--no-audit", "--prefer-offline", address)).toEqual(
    consumerOutput,
  );
});

test("pnpm installs from git, once the build is allowed", async () => {
  const allowance = `--allow-build=twintype@${address}`;
  expect(await runConsumer("pnpm", "npx", "-y", pnpm, "add", allowance, address)).toEqual(consumerOutput);
});
