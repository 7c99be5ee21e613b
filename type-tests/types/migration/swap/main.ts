// Swaps Twintype in for type-fest under published packages. A package passes if its declarations that import
// type-fest get no new error, and code that uses it has the types that it had.
// Usage, after a build: node type-tests/types/migration/swap/main.ts
// It installs the packages in the system's temporary folder, and runs none of their code.
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { type Diagnostic, readDiagnostics, repositoryRoot, runCompiler } from "../../../harness/index.ts";
import { type Dependent, dependents, peers } from "./packages.ts";
import { hasCounterpart, writeStandIn } from "./stand-in.ts";

const GUIDE = "docs/migrating.md";

const folder = join(tmpdir(), "twintype-swap");
const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
const fileOf = ({ name }: Dependent): string => `use-${name.replace(/\W/g, "")}.ts`;

const ASSERTIONS = `
  type Same<A, B> = [A, B, 0 extends 1 & A ? 0 : 1] extends [B, A, 1] ? unknown : { differs: A };
  declare function is<Expected>(): <Actual>(
    this: [Actual] extends [never] ? never : void,
    value: Actual & NoInfer<Same<Actual, Expected>>,
  ) => void;
  declare function fits<A, B>(): [A] extends [B] ? true : false;`;

function install(): void {
  mkdirSync(folder, { recursive: true });
  const dependencies = {
    ...peers,
    ...Object.fromEntries(dependents.map(({ name, version }) => [name, version])),
  };
  write("package.json", JSON.stringify({ private: true, type: "module", dependencies }));
  execSync("npm install --ignore-scripts --legacy-peer-deps --no-audit --no-fund --silent", {
    cwd: folder,
    stdio: "inherit",
  });
}

/** The names that each declaration file of a package takes from type-fest, for the files that take any. */
function importsOf({ name }: Dependent): Map<string, string[]> {
  const files = readdirSync(join(folder, "node_modules", name), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.d\.m?ts$/.test(file) && !file.includes("node_modules"))
    .map((file) => `node_modules/${name}/${file.replaceAll("\\", "/")}`);
  const found = files.map((file): [string, string[]] => {
    const text = readFileSync(join(folder, file), "utf8");
    if (!text.includes("type-fest")) return [file, []];
    const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
    const names = statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier, importClause }) => {
      const bindings = importClause?.namedBindings;
      if (!bindings || moduleSpecifier.getText().slice(1, -1) !== "type-fest") return [];
      return ts.isNamedImports(bindings) ?
          bindings.elements.map((each) => (each.propertyName ?? each.name).text)
        : (text.match(new RegExp(`(?<=\\b${bindings.name.text}\\.)\\w+`, "g")) ?? []);
    });
    return [file, names];
  });
  return new Map(found.filter(([, names]) => names.length > 0));
}

async function compile(files: string[], paths: Record<string, string[]>): Promise<Diagnostic[]> {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "preserve",
    target: "es2023",
    types: ["node"],
    paths,
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
  const diagnostics = readDiagnostics((await runCompiler("7", ["-p", "."], folder)).output);
  const fatal = diagnostics.find(({ file }) => ["", "tsconfig.json", "stand-in.d.ts"].includes(file));
  if (fatal) throw new Error(`${fatal.file}: ${fatal.message}`);
  return diagnostics;
}

install();
for (const each of dependents)
  write(fileOf(each), `import * as P from "${each.name}"; ${each.use}\n${ASSERTIONS}`);
write(
  "stand-in.d.ts",
  writeStandIn(join(repositoryRoot, "dist/types.js"), "./node_modules/type-fest/index.d.ts"),
);

const imports = new Map(dependents.map((each) => [each, importsOf(each)]));
const files = [...imports].flatMap(([each, found]) => [fileOf(each), ...found.keys()]);
const before = await compile(files, {});
const after = await compile(files, { "type-fest": ["./stand-in.d.ts"] });

const place = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;
const wrongUses = before.filter(({ file }) => file.startsWith("use-"));
if (wrongUses.length > 0) {
  throw new Error(
    `These fail with type-fest itself:\n${wrongUses.map((each) => `${place(each)} ${each.message}`).join("\n")}`,
  );
}

const known = new Set(before.map(place));
let compiling = 0;
let complete = 0;
for (const [each, found] of imports) {
  if (found.size === 0) throw new Error(`${each.name} imports nothing from type-fest`);

  const errors = after.filter(
    ({ file }) => file === fileOf(each) || file.startsWith(`node_modules/${each.name}/`),
  );
  const faults = errors.filter((error) => !known.has(place(error)));
  const kept = [...new Set([...found.values()].flat())].filter((name) => !hasCounterpart(name));
  console.log(
    `${faults.length === 0 ? "ok  " : "FAIL"} ${each.name}${kept.length > 0 ? `, which keeps ${kept.sort().join(", ")}` : ""}`,
  );
  for (const fault of faults)
    console.log(`     ${place(fault)} ${fault.message.split("\n")[0]!.slice(0, 240)}`);
  if (faults.length === 0) compiling++;
  if (faults.length === 0 && kept.length === 0) complete++;
}
const figure = `${compiling} of ${dependents.length} packages compile`;
console.log(`\n${figure}, and ${complete} need nothing of type-fest.`);
if (!readFileSync(join(repositoryRoot, GUIDE), "utf8").includes(figure)) {
  console.error(`${GUIDE} gives another figure.`);
  process.exitCode = 1;
}
