// Writes docs/reference from the doc comments: a page for each entry point, or for each folder of a large one.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import ts from "typescript";
import { type Export, printDeclaration, readExports } from "../../scripts/api/exports.ts";
import { writeExamples } from "./examples.ts";

const FOLDER = join(import.meta.dirname, "../reference");
const MOST_ON_A_PAGE = 100;
const LONGEST_ALIAS = 120;

interface Page {
  file: string;
  title: string;
  entryPoint: string;
  exports: Export[];
}

/** How a long type computes its result is no part of the reference: its parameters and its comment are. */
async function signatureOf(statement: ts.Statement): Promise<string> {
  const declared = printDeclaration(statement);
  const head = (end: number): string =>
    statement
      .getText()
      .slice(0, end - statement.getStart())
      .replace(/^(?:export )?(?:declare )?/, "");
  let text = head(statement.end);
  if (
    ts.isTypeAliasDeclaration(statement) &&
    declared.length > LONGEST_ALIAS &&
    !ts.isTypeLiteralNode(statement.type)
  ) {
    text = `${head(statement.type.pos)} $$`;
  } else if (
    ts.isInterfaceDeclaration(statement) &&
    /\breturn: /.test(declared) &&
    statement.heritageClauses
  ) {
    text = `${head(statement.members.pos)} $$ }`;
  }
  const formatted = await format(`declare ${text}`, { parser: "typescript", printWidth: 84 });
  return formatted
    .replace(/^declare /, "")
    .replace(/\{\s*\$\$;\s*\}/, "{ … }")
    .replace("$$", "…")
    .trim();
}

async function describe({ name, declarations, comment }: Export): Promise<string> {
  const signatures = await Promise.all(declarations.map(signatureOf));
  const prose = comment
    .replace(/^@example\s*/gm, "")
    .replace(/^@(?:param|typeParam|template) (\w+)(?: -)?/gm, "- `$1`:")
    .replace(/\{@link (\S+?)\}/g, "`$1`");
  return `## \`${name}\` {#${anchorOf(name)}}\n\n\`\`\`typescript\n${signatures.join("\n")}\n\`\`\`\n\n${prose}`;
}

/** The folder that a source file is listed under: "strings" for `packages/types/src/utilities/strings/split.ts`. */
function domainOf(file: string): string {
  const [floor, domain] = file.split("/").slice(3);
  return floor === "utilities" ? domain! : floor!;
}

function listPages(): Page[] {
  return [...readExports()].flatMap(([entryPoint, all]) => {
    if (!entryPoint.startsWith("twintype/")) return [];
    const path = entryPoint.slice("twintype/".length);
    // What a package only passes on is described where it is declared.
    const exports = all.filter(({ file }) => file.startsWith(`packages/${path.split("/")[0]}/`));
    const groups = new Map<string, Export[]>();
    for (const each of exports) {
      const title = exports.length > MOST_ON_A_PAGE ? `${path}: ${domainOf(each.file)}` : path;
      groups.set(title, [...(groups.get(title) ?? []), each]);
    }
    return [...groups].map(([title, exports]) => ({
      file: `${title.replace(/\W+/g, "-")}.md`,
      title,
      entryPoint,
      exports,
    }));
  });
}

function writeIndex(pages: Page[]): string {
  const sections = pages.map(({ file, title, exports }) => {
    const links = exports.map(({ name }) => `[\`${name}\`](${file}#${anchorOf(name)})`);
    return `## [${title}](${file})\n\n${links.join(" ")}`;
  });
  return `# Reference\n\nEvery export, from its doc comment. Hover over a name in an example to see its type.\n\n${sections.join("\n\n")}\n`;
}

/** With its case, since `parse` and `Parse` may share a page. */
function anchorOf(name: string): string {
  return `api-${name}`;
}

const pages = listPages().sort((a, b) => a.title.localeCompare(b.title, "en"));
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
writeExamples();
writeFileSync(join(FOLDER, "index.md"), writeIndex(pages));
for (const { file, title, entryPoint, exports } of pages) {
  const sections = await Promise.all(exports.map(describe));
  writeFileSync(
    join(FOLDER, file),
    `# ${title}\n\nImport these from \`${entryPoint}\`.\n\n${sections.join("\n\n")}\n`,
  );
}
