// Writes a page for each folder of `examples`: its README, and then its source, so that the site can show what it links to.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";

const EXAMPLES = join(import.meta.dirname, "../../examples");
/** Beside the other generated pages, as a path in the repository. */
const PAGES = "docs/reference/examples";

/** The page that shows a folder of the repository, if it is an example. */
export function pageOfExample(folder: string): string | undefined {
  const name = /^examples\/([\w-]+)(?:\/|\/README\.md)?$/.exec(folder)?.[1];
  return name && `/reference/examples/${name}.md`;
}

function describe(name: string): string {
  const read = (file: string): string => readFileSync(join(EXAMPLES, name, file), "utf8");
  const files = readdirSync(join(EXAMPLES, name)).filter((file) => /(?<!\.test)\.ts$/.test(file));
  const relink = (href: string): string =>
    files.includes(href) ? "#source" : posix.relative(PAGES, posix.join("examples", name, href));
  const readme = read("README.md")
    // Its blocks import the files beside them, so they cannot be compiled from here.
    .replace(/^```ts\b.*/gm, "```typescript")
    .replace(/(?<=\]\()(?!#)[\w./#-]+(?=\))/g, relink);
  const sources = files.map(
    (file) => `::: details ${file}\n\n\`\`\`\`typescript\n${read(file)}\`\`\`\`\n\n:::`,
  );
  return `${readme}\n## Source\n\nThese files are in \`examples/${name}\`.\n\n${sources.join("\n\n")}\n`;
}

export function writeExamples(): void {
  const folder = join(EXAMPLES, "..", PAGES);
  mkdirSync(folder);
  for (const name of readdirSync(EXAMPLES).filter((each) => existsSync(join(EXAMPLES, each, "README.md"))))
    writeFileSync(join(folder, `${name}.md`), describe(name));
}
