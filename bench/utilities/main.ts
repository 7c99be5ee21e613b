// Twenty common utilities beside their peers: instantiations for everyday input, and the largest input.
// Usage, after a build: node bench/utilities/main.ts [5.9 | 6 | 7]
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { compilers, runCompiler } from "../../type-tests/harness/index.ts";
import { cases, libraries, type Library } from "./cases.ts";
import { checkPackage, cost, largest, USES } from "./measure.ts";

interface Figures {
  firstUse: number | null;
  repeatedUse: number | null;
  largest: number;
}

const compiler = compilers.find((name) => name === (process.argv[2] ?? "7"));
if (!compiler) throw new Error(`Unknown compiler "${process.argv[2]}": use ${compilers.join(", ")}`);

const bench = join(import.meta.dirname, "..");
const show = (count: number | null): string => count?.toLocaleString("en") ?? "differs";
const printRow = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

function versionOf(library: Library): string {
  const manifest = readFileSync(join(bench, "node_modules", library, "package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

console.log(
  `Each cell: instantiations for one use / for ${USES} uses / largest input. "+" marks the largest size tried.\n`,
);
printRow("Utility", "Input counted in", ...libraries);
printRow("---", "---", ...libraries.map(() => "--:"));

const utilities = [];
for (const subject of cases) {
  const figures: Partial<Record<Library, Figures>> = {};
  const cells = [];
  for (const library of libraries) {
    if (!subject.calls[library]) {
      cells.push("none");
      continue;
    }
    const firstUse = await cost(compiler, subject, library, 1);
    const repeatedUse = await cost(compiler, subject, library, USES);
    const reached = await largest(compiler, subject, library);
    figures[library] = { firstUse, repeatedUse, largest: reached };
    cells.push(
      `${show(firstUse)} / ${show(repeatedUse)} / ${show(reached)}${reached === subject.sizes.at(-1) ? "+" : ""}`,
    );
  }
  printRow(subject.name, subject.unit, ...cells);
  utilities.push({
    name: subject.name,
    figures,
  });
}

const packageCheck: Partial<Record<Library, { instantiations: number; errors: number }>> = {};
for (const library of libraries) {
  const report = await checkPackage(compiler, library === "twintype" ? "twintype/types" : library);
  packageCheck[library] = { instantiations: report.instantiations, errors: report.diagnostics.length };
}
printRow(
  "The whole package",
  "`skipLibCheck` off",
  ...Object.values(packageCheck).map(({ instantiations }) => show(instantiations)),
);

const costlier = utilities.filter(({ figures: { twintype: ours, "type-fest": theirs } }) =>
  (["firstUse", "repeatedUse"] as const).some((use) => (ours?.[use] ?? Infinity) > (theirs?.[use] ?? 0)),
);
console.log(
  `\nNot shown to be as cheap as type-fest: ${costlier.map(({ name }) => name).join(", ") || "none"}`,
);

const results = {
  typescript: (await runCompiler(compiler, ["--version"], bench)).output.replace("Version", "").trim(),
  node: process.versions.node,
  cpu: cpus()[0]?.model,
  versions: Object.fromEntries(libraries.map((library) => [library, versionOf(library)])),
  repeatedUses: USES,
  inputs: cases.map(({ name, unit, typical, sizes }) => ({ name, unit, typical, sizes })),
  packageCheck: Object.entries(packageCheck).map(([name, figures]) => ({ name, ...figures })),
  utilities: Object.fromEntries(
    utilities.map(({ name, figures }) => [
      name,
      Object.entries(figures).map(([library, row]) => ({ name: library, ...row })),
    ]),
  ),
};
mkdirSync(join(bench, "results"), { recursive: true });
writeFileSync(join(bench, "results/utilities.json"), `${JSON.stringify(results, null, 2)}\n`);
