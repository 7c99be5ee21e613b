import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { run } from "../../src/command/run.ts";

const folder = fs.mkdtempSync(join(tmpdir(), "twintype-json-"));
const file = join(folder, "en.json");
const written = () => fs.readFileSync(`${file}.d.ts`, "utf8");
afterAll(() => fs.rmSync(folder, { recursive: true }));

/** Saves en.json, and gives the exit status with all that the command said. */
async function twintype(contents: string | Uint8Array, ...flags: string[]) {
  fs.writeFileSync(file, contents);
  let said = "";
  const say = (text: string) => void (said += text.replaceAll(join(folder, "/"), ""));
  return `${await run([file, ...flags], { print: say, warn: say })} ${said}`;
}

test("--json writes the value's type, which only the value decides", async () => {
  expect(await twintype('{"a": [-1.50, null, {}], "b": []}', "--json")).toBe(
    "0 Wrote en.json.d.ts: type En\n",
  );
  expect(written()).toContain(
    '\nexport type En = {\n  "a": [\n    -1.5,\n    null,\n    {},\n  ];\n  "b": [];\n};\n',
  );
  const saved = '\ufeff{"a": [-15e-1, null, {},], /* c */\r\n"b": []} // d';
  expect(await twintype(Buffer.from(saved, "utf16le"), "--json", "--check")).toMatch(/^0 /);
  expect(await twintype("{}", "--json", "--check")).toMatch(/^1 .*out of date/);
});

test("without it, the type is still the text, and with it no JSON is taken for a schema", async () => {
  expect(await twintype('{"a": 1}', "-o", "-")).toContain('export type En = `{"a": 1}`;');
  expect(await twintype('{"__schema": 1}', "--json", "-o", "-")).toContain('"__schema": 1;');
});

test("a repeated key gets a remark", async () => {
  expect(await twintype('{"a": 1,\n"a": 2}', "--json")).toContain(
    "en.json:2:1: the key 'a' is repeated: its last",
  );
  expect(written()).toContain('{\n  "a": 2;\n}');
});

test.each([
  ['{"a": 1\n"b": 2}', "en.json:2:1: expected ',' or '}', found '\"' (a comma may be missing)"],
  ["", "en.json:1:1: expected a value, found end of input (the file is empty)"],
  [Buffer.from('"é"', "latin1"), "en.json:1:2: expected UTF-8 text"],
  ["[".repeat(5000), "en.json:1:201: expected at most 200 levels of nesting"],
])(
  "a bad file is refused at its place, and the old declaration stays: case %#",
  async (contents, message) => {
    await twintype("1", "--json");
    expect(await twintype(contents, "--json")).toContain(`1 twintype: ${message}`);
    expect(written()).toContain("export type En = 1;");
  },
);

test("--json goes with neither --raw nor compile", async () => {
  expect(await twintype("1", "--json", "--raw")).toMatch(/^2 .*--json and --raw/);
  const warn = vi.fn();
  expect(await run(["compile", file, "--json"], { print: warn, warn })).toBe(2);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("compile does not take --json"));
});

test("--watch follows the file", async () => {
  const [stop, ignore] = [new AbortController(), () => {}];
  const status = run([file, "--json", "--watch"], { print: ignore, warn: ignore, signal: stop.signal });
  fs.writeFileSync(file, '"later"');
  await vi.waitFor(() => expect(written()).toContain('= "later";'), 5000).finally(() => stop.abort());
  expect(await status).toBe(0);
});
