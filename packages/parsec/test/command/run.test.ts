import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { run } from "../../src/command/run.ts";

const SCHEMA = '"Größe"\ntype Query {\n  id: ID\n}\n';
let folder: string;
beforeEach(() => void (folder = fs.mkdtempSync(join(tmpdir(), "twintype-command-"))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

function save(name: string, contents: string | Uint8Array): string {
  fs.writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const read = (name: string) => fs.readFileSync(join(folder, name), "utf8");

function start(args: string[], signal?: AbortSignal) {
  const said = { printed: "", warned: "" };
  const short = (text: string) => text.replaceAll(join(folder, "/"), "");
  const print = (text: string) => void (said.printed += short(text));
  const warn = (text: string) => void (said.warned += short(text));
  return { said, status: run(args, { print, warn, ...(signal && { signal }) }) };
}

async function twintype(...args: string[]) {
  const { said, status } = start(args);
  return { status: await status, ...said };
}

test("it writes a declaration beside each file, and leaves one that is current alone", async () => {
  const files = [save("github-schema.graphql", SCHEMA), save("404.txt", "`${a}` \\")];
  expect(await twintype(...files)).toEqual({
    status: 0,
    printed: "Wrote github-schema.graphql.d.ts: type GithubSchema\nWrote 404.txt.d.ts: type Text\n",
    warned: "",
  });
  expect(read("github-schema.graphql.d.ts")).toContain(
    `types: { Query: { kind: "type"; fields: { id: "ID" } } }`,
  );
  expect(read("404.txt.d.ts")).toContain("\nexport type Text = `\\`\\${a}\\` \\\\`;\n");
  expect((await twintype(files[1]!)).printed).toBe("404.txt.d.ts is up to date\n");
  expect(fs.readdirSync(folder)).toHaveLength(4);
});

test("--out and --name choose the file and the type", async () => {
  const file = save("a.graphql", SCHEMA);
  await twintype(file, "--out", join(folder, "src/api.ts"), "--name", "Api");
  expect(read("src/api.ts")).toMatch(/from "\.\.\/a\.graphql"[^]*export type Api =/);
  expect((await twintype(file, "-o", "-")).printed).toContain("export type A =");
});

const utf16 = Buffer.from(`\ufeff${SCHEMA}`, "utf16le");
test.each([
  ["a byte-order mark", `\ufeff${SCHEMA}`],
  ["CRLF", SCHEMA.replaceAll("\n", "\r\n")],
  ["CR", SCHEMA.replaceAll("\n", "\r")],
  ["UTF-16LE", utf16],
  ["UTF-16BE", Buffer.from(utf16).swap16()],
])("%s changes nothing", async (_, contents) => {
  for (const name of ["a.graphql", "a.txt"]) {
    await twintype(save(name, SCHEMA));
    expect(await twintype(save(name, contents), "--check")).toMatchObject({ status: 0, warned: "" });
  }
});

test("a file of operations stays a text, and so does a schema with --raw", async () => {
  expect((await twintype(save("a.graphql", "{ id }"), "-o", "-")).printed).toContain("= `{ id }`;");
  expect((await twintype(save("a.graphql", SCHEMA), "--raw", "-o", "-")).printed).toContain(SCHEMA);
});

test("--raw keeps line ends and JSON", async () => {
  const { printed } = await twintype(save("a.json", '{"__schema":1}\r\n'), "--raw", "-o", "-");
  expect(printed).toContain('`{"__schema":1}\\u000d\n`');
});

test("--check writes nothing, and fails on a declaration that is missing or stale", async () => {
  const file = save("a.txt", "one\n");
  expect(await twintype(file, "--check")).toMatchObject({
    status: 1,
    warned: expect.stringContaining("a.txt.d.ts is missing"),
  });
  await twintype(file);
  save("a.txt.d.ts", read("a.txt.d.ts").replaceAll("\n", "\r\n"));
  expect((await twintype(file, "--check")).status).toBe(0);
  save("a.txt", "two\n");
  expect(await twintype(file, "--check")).toMatchObject({
    status: 1,
    warned: expect.stringContaining("is out of date"),
  });
  expect(read("a.txt.d.ts")).toContain("one");
});

test.each([
  [Buffer.from(SCHEMA, "latin1"), /^twintype: a.json:1:4: expected UTF-8 text.*another encoding/],
  [gzipSync(SCHEMA), /a.json:1:2: .*binary/],
  [Buffer.from("[]", "utf16le"), /a.json:1:2: .*save it as UTF-8/],
  ["text\0", /a.json:1:5: .*binary/],
  ['{"data":{"__schema":{"types":[', /a.json:1:31: expected/],
  ['{"errors":[{"message":"Log in"}]}', /holds a server's error instead of a schema: "Log in"/],
  ['// A note\n{"__schema":{}}', /a.json:1:1: expected/],
  ['{"__schema":{}}', /a.json: __schema.types must be a list, but is missing/],
])(
  "a file that cannot be read gets its cause, and the old declaration stays: %#",
  async (contents, cause) => {
    await twintype(save("a.json", "[]"));
    const before = read("a.json.d.ts");
    expect(await twintype(save("a.json", contents))).toEqual({
      status: 1,
      printed: "",
      warned: expect.stringMatching(cause),
    });
    expect(read("a.json.d.ts")).toBe(before);
  },
);

test("a fault with one file does not stop the others", async () => {
  expect(await twintype(join(folder, "none"), save("a", "a"), join(folder, "."))).toEqual({
    status: 1,
    printed: "Wrote a.d.ts: type A\n",
    warned: `twintype: cannot read none: there is no such file\ntwintype: cannot read ${folder}: it is a folder\n`,
  });
});

test("it replaces no file of the user's, and leaves nothing behind where it cannot write", async () => {
  const file = save("a.txt", "text");
  expect((await twintype(file, "-o", save("mine.ts", "mine"))).warned).toContain(
    "was not written by this command",
  );
  expect((await twintype(file, "-o", join(folder, "mine.ts/b.ts"))).warned).toContain("is not a folder");
  expect([read("mine.ts"), fs.readdirSync(folder).sort()]).toEqual(["mine", ["a.txt", "mine.ts"]]);
});

test.each([
  ["", /^twintype: a.gql is empty/],
  ["type A {\n  b Int\n}", /^twintype: a.gql:2:5: expected[^]*b Int/],
])("the schema %j is refused and replaces nothing, except with --raw", async (text, cause) => {
  await twintype(save("a.gql", SCHEMA));
  const file = save("a.gql", text);
  expect(await twintype(file)).toEqual({ status: 1, printed: "", warned: expect.stringMatching(cause) });
  expect(read("a.gql.d.ts")).toContain('id: "ID"');
  expect(await twintype(file, "--raw")).toMatchObject({ status: 0, warned: "" });
  expect(read("a.gql.d.ts")).toContain(`\`${text}\`;`);
});

test.each([
  [[], "name at least one file"],
  [["a", "--chek"], "Unknown option '--chek'"],
  [["a", "--out"], "argument missing"],
  [["a", "b", "-o", "c.ts"], "--out takes one file"],
  [["a", "-o", "c.json"], "--out must be a TypeScript file"],
  [["a.ts", "-o", "./a.ts"], "--out is the file to read"],
  [["a", "--name", "A = 1; //"], "--name must be an identifier"],
  [["a", "--check", "--watch"], "cannot be used together"],
])("the command line %j is refused", async (args, cause) => {
  expect(await twintype(...args)).toEqual({ status: 2, printed: "", warned: expect.stringContaining(cause) });
});

test("--help names every option", async () => {
  const { status, printed } = await twintype("--help");
  expect(status).toBe(0);
  expect(printed.match(/--\w+/g)).toEqual([
    "--out",
    "--name",
    "--json",
    "--raw",
    "--check",
    "--watch",
    "--help",
  ]);
});

test("--watch follows a file through a replacement, a removal and a return", async () => {
  const file = save("a.txt", "one");
  const stop = new AbortController();
  const { said, status } = start([file, "--watch"], stop.signal);
  const until = (look: () => string, text: string) =>
    vi.waitFor(() => expect(look()).toContain(text), 10_000);
  try {
    await until(() => read("a.txt.d.ts"), "`one`");
    fs.renameSync(save("draft", "two"), file);
    await until(() => read("a.txt.d.ts"), "`two`");
    fs.rmSync(file);
    await until(() => said.warned, "there is no such file");
    save("a.txt", "three");
    await until(() => read("a.txt.d.ts"), "`three`");
  } finally {
    stop.abort();
  }
  expect(await status).toBe(0);
});
