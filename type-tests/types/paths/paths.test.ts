import { describe, expect, test } from "vitest";
import { openEditor } from "../../harness/editor.ts";
import { check, compilers, type Report } from "../../harness/index.ts";

const imports = `
  import type { Node, Program } from "estree";
  import type { DottedKey, Get, IsPath, SetAt, ValidPath } from "twintype/types";`;
const dom = { compilerOptions: { lib: ["es2023", "dom"] } };

const large = {
  M: ["{ next: Large | { data: number } }", "next.next.next.next.next.next.next.next.next.data", "number"],
  Node: ["Node", "body.body.body.argument.left.callee.right.params.0.name", "string"],
  Program: ["Program", "body.0.body.body.0.expression.left.object.callee.name", "string"],
  HTMLElement: [
    "HTMLElement",
    "parentElement.ownerDocument.body.children.0.shadowRoot.host.scrollTop",
    "number",
  ],
} as const;

const listing = ([type, path]: readonly string[]) => `
  type Large = ${type};
  const deep: DottedKey<Large> = "${path}";
  const junk: "bogus" extends DottedKey<Large> ? "admitted" : "refused" = "refused";`;

const walking = ([type, path, value]: readonly string[]) => `
  type Large = ${type};
  const valid: ValidPath<Large, "${path}"> = "${path}";
  const exists: [IsPath<Large, "${path}">] extends [true] ? 1 : 0 = 1;
  declare const read: Get<Large, "${path}">;
  const fits: ${value} | undefined = read;
  const whole: ${value} | undefined extends typeof read ? (unknown extends typeof read ? 0 : 1) : 0 = 1;`;

describe("budgets", () => {
  // What the package itself costs, which is nothing once it is built.
  let bare: Promise<Report> | undefined;

  async function cost(source: string, options = {}) {
    const report = await check("7", imports + source, options);
    expect(report.diagnostics).toEqual([]);
    return report.instantiations - (await (bare ??= check("7", imports))).instantiations;
  }

  test.each(Object.entries(large))("DottedKey lists %s within its budget", async (name, row) => {
    const isDom = name === "HTMLElement";
    expect(await cost(listing(row), isDom ? dom : {})).toBeLessThan(isDom ? 300_000 : 94_000);
  });

  test.each(["Node", "Program"] as const)(
    "ten segments of %s take under 15,000 instantiations",
    async (name) => {
      expect(large[name][1].split(".")).toHaveLength(10);
      expect(await cost(walking(large[name]))).toBeLessThan(15_000);
    },
  );
});

const signature = `
  type Dir = { name: string; up?: Dir; files: { size: number }[] };
  declare const dir: Dir;
  declare function get<T, Path extends string>(from: T, path: ValidPath<T, Path>): Get<T, Path>;`;

test.each(compilers)("large types, long paths and messages on TypeScript %s", async (compiler) => {
  const long = `${"up.".repeat(1100)}name`;
  const files = Object.entries(large).flatMap(([name, row]) => [
    [`list-${name}.ts`, imports + listing(row)],
    [`walk-${name}.ts`, `${imports + walking(row)} const past: IsPath<Large, "${row[1]}.x"> = false;`],
  ]);
  // Listing the DOM takes seconds on the compilers written in JavaScript, so only the older one does it.
  const affordable = files.filter(([name]) => compiler !== "6" || name !== "list-HTMLElement.ts");
  const main = `${imports + signature}
    const far: string | undefined = get(dir, "${long}");
    const set: Get<SetAt<Dir, "${long.slice(-304)}", 1>, "${long.slice(-304)}"> = 1;
    get(dir, "up.up.nome");
    get(dir, "name.length");
    get(dir, String());
    get(document.body, "parentElement.bogus");`;
  const { diagnostics } = await check(
    compiler,
    { ...Object.fromEntries(affordable), "main.ts": main },
    { compilerOptions: { ...dom.compilerOptions, noErrorTruncation: false } },
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/'nome' is not a key of 'up\.up'.*keys: (?=.*"name")(?=.*"up")(?=.*"files")/),
    expect.stringContaining("'length' is not a key of 'name'"),
    expect.stringContaining("the path is too wide to check"),
    expect.stringContaining("'bogus' is not a key of 'parentElement'"),
  ]);
});

test("the editor completes the next segment, and shows results as plain types", () => {
  const editor = openEditor(`${imports + signature}
    declare const program: Program;
    declare function field<Path extends string>(options: { path: ValidPath<Dir, Path> }): void;
    get(dir, "");
    get(dir, "up.up.up.");
    get(dir, "up.fi");
    get(dir, "files.");
    get(program, "body.0.expression.callee.loc.");
    field({ path: "files.3." });
    const size = get(dir, "up.files.0.size");
    type Keys = DottedKey<{ a: { b: 1 } }>;`);
  const after = (text: string) => editor.completionsAfter(text).sort();
  try {
    expect(after(`get(dir, "`)).toEqual(["files", "name", "up"]);
    expect(after(`"up.up.up.`)).toEqual(["up.up.up.files", "up.up.up.name", "up.up.up.up"]);
    expect(after(`"up.fi`)).toEqual(["up.files"]);
    expect(after(`"files.`)).toEqual(["files.0", "files.length"]);
    expect(after("callee.loc.")).toEqual(
      ["end", "source", "start"].map((key) => `body.0.expression.callee.loc.${key}`),
    );
    expect(after(`"files.3.`)).toEqual(["files.3.size"]);
    expect(editor.hover("size")).toBe("const size: number | undefined");
    expect(editor.hover("Keys")).toBe(`type Keys = "a" | "a.b"`);
  } finally {
    editor.close();
  }
});
