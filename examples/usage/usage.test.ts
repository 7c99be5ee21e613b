import { expect, expectTypeOf, test } from "vitest";
import { command, type OptionsOf } from "./index.ts";

const serve = command("-p, --port <number> --no-color [files...]");

const build = command(`
  <entry-point> [out-dir]
  -n, --dry-run
  -v, --verbose
  --log-level <debug|info>
  -D, --define <pair...>
`);

test("a usage string gives camel-cased options", () => {
  expectTypeOf(serve.read).returns.toEqualTypeOf<{
    port: number | undefined;
    color: boolean;
    files: string[];
  }>();
  expectTypeOf(build.read).returns.toEqualTypeOf<{
    entryPoint: string;
    outDir: string | undefined;
    dryRun: boolean;
    verbose: boolean;
    logLevel: "debug" | "info" | undefined;
    define: string[];
  }>();
  expectTypeOf<OptionsOf<string>>().toEqualTypeOf<{ [key: string]: unknown }>();
});

test.each([
  [[], { port: undefined, color: true, files: [] }],
  [["a", "-p", "80", "b", "--no-color"], { port: 80, color: false, files: ["a", "b"] }],
  [["-p1", "--port=2", "--", "--no-color"], { port: 2, color: true, files: ["--no-color"] }],
])("it reads %j", (args: string[], options: object) => {
  expect(serve.read(args)).toStrictEqual(options);
});

test("short flags combine, and a flag with dots may be repeated", () => {
  expect(build.read(["-nDa=1", "main.ts", "--define", "b=2", "--log-level", "info"])).toStrictEqual({
    entryPoint: "main.ts",
    outDir: undefined,
    dryRun: true,
    verbose: false,
    logLevel: "info",
    define: ["a=1", "b=2"],
  });
});

test("a wrong command line is refused by name", () => {
  expect(() => serve.read(["--port", "http"])).toThrow("--port takes a number, not 'http'");
  expect(() => serve.read(["--port="])).toThrow("--port takes a number, not ''");
  expect(() => serve.read(["--prot"])).toThrow("Unknown option '--prot'");
  expect(() => build.read([])).toThrow("<entry-point> is missing");
  expect(() => build.read(["a", "b", "c"])).toThrow("unexpected argument 'c'");
  expect(() => build.read(["a", "--log-level=all"])).toThrow("--log-level takes debug or info, not 'all'");
});

test("what is declared twice is refused at its second place", () => {
  // @ts-expect-error 1:21: '--port' is declared twice
  expect(() => command("--port <number> -p, --port")).toThrow("1:21: '--port' is declared twice");
  // @ts-expect-error 1:12: '-p' is declared twice
  expect(() => command("-p, --port -p, --print")).toThrow("1:12: '-p' is declared twice");
  // @ts-expect-error 1:9: '--no-color' is declared twice
  expect(() => command("--color --no-color")).toThrow("1:9: '--no-color' is declared twice");
  // @ts-expect-error 1:11: 'outDir' is declared twice
  expect(() => command("--out-dir [outDir]")).toThrow("1:11: 'outDir' is declared twice");
});

test("other mistakes are refused in the same words at both levels", () => {
  // @ts-expect-error 1:12: 'out' cannot come after 'files'
  expect(() => command("[files...] [out]")).toThrow("1:12: 'out' cannot come after 'files'");
  // @ts-expect-error 1:8: 'to' cannot come after 'from'
  expect(() => command("[from] <to>")).toThrow("1:8: 'to' cannot come after 'from'");
  // @ts-expect-error 1:15: expected '...', '>' or '|'
  expect(() => command("--port <number")).toThrow("1:15: expected '...', '>' or '|'");
});
