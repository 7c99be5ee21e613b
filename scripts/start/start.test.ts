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
    maxBuffer: Infinity,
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

test.each(["README.md", "docs/index.md"])("%s has the grammar that it shows", (page) => {
  const read = (file: string) => readFileSync(join(import.meta.dirname, file), "utf8");
  expect(read(`../../${page}`)).toContain(read("grammar.ts").replace("export ", ""));
});

test("a file's value is shown whole", () => {
  const text = `{"a":[-0,1e400,"é\\n"],"b":[[[[${"7,".repeat(200)}8]]]]}`;
  const { status, stdout } = startOn(`\ufeff${text}\r\n`);
  expect(stdout.replace(/\s/g, "")).toBe(`{a:[-0,Infinity,'é\\n'],b:[[[[${"7,".repeat(200)}8]]]]}`);
  expect(status).toBe(0);
});

test("a file too deep to show says so", () => {
  const { status, stdout } = startOn("[".repeat(40_000) + "]".repeat(40_000));
  expect(stdout).toContain("Inspection interrupted");
  expect(status).toBe(0);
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
