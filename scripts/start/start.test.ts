import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "twintype-start-"));
afterAll(() => rmSync(folder, { recursive: true }));

function start(...args: string[]) {
  const env = { ...process.env, INIT_CWD: folder };
  return spawnSync(process.execPath, [join(import.meta.dirname, "main.ts"), ...args], {
    env,
    encoding: "utf8",
  });
}

function startOn(contents: string | Uint8Array) {
  writeFileSync(join(folder, "my data.json"), contents);
  return start("my data.json");
}

test("with no file, it shows a route's params, and a typo that both levels refuse", () => {
  const { status, stdout } = start();
  expect(stdout).toContain("fieldName: 'id'");
  expect(stdout.replace(/\s+/g, " ")).toMatch(
    /const params: \{ id: string; tab\?: string( \| undefined)?; \}/,
  );
  expect(stdout).toMatch(/not assignable to .*1:9: expected a name[^]*\n {2}1:9: expected a name/);
  expect(status).toBe(0);
});

test.each(["README.md", "docs/index.md"])("%s opens with the grammar that it shows", (page) => {
  const read = (file: string) => readFileSync(join(import.meta.dirname, file), "utf8");
  expect(read(`../../${page}`)).toContain(read("grammar.ts").replace("export ", ""));
});

test("a file is printed as JSON that reads back to the same value", () => {
  const text = '{"a":[-0,1e400,"é\\n"],"__proto__":null}';
  const { status, stdout } = startOn(`\ufeff${text}\r\n`);
  expect(JSON.parse(stdout)).toEqual(JSON.parse(text));
  expect(status).toBe(0);
});

test("a file too deep to indent is printed as written", () => {
  const text = "[".repeat(100_000) + "]".repeat(100_000);
  expect(startOn(text)).toMatchObject({ status: 0, stdout: `${text}\n` });
});

test("a malformed file gives its place and a code frame", () => {
  const { status, stdout, stderr } = startOn("[1,\n 2,]");
  expect(stderr).toMatch(/^my data\.json:2:4: expected a value/);
  expect(stderr).toContain("> 2 |  2,]\n    |    ^");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
});

test("a file that cannot be read is named, with the cause", () => {
  expect(start("absent.json")).toMatchObject({
    status: 1,
    stderr: "absent.json: no such file or directory\n",
  });
  expect(startOn(Uint8Array.of(0x22, 0xff, 0x22))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^my data\.json:.*UTF-8/i),
  });
  expect(start("a.json", "b.json")).toMatchObject({ status: 2, stderr: expect.stringContaining("one file") });
});
