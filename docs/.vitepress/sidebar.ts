import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";

const DOCS = join(import.meta.dirname, "..");

/** These come first in their folder, in this order. Any other page follows by name, so none is ever left out. */
const ORDER = [
  "index",
  "getting-started",
  "tutorial",
  "examples",
  "checker",
  "limits",
  "migrating",
  "benchmarks",
  "schemas",
  "actions",
  "context",
  "semantics",
  "errors",
  "compile",
];

function rank(name: string): number {
  return ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length;
}

function pagesIn(folder: string): DefaultTheme.SidebarItem[] {
  return readdirSync(join(DOCS, folder))
    .flatMap((file) => (file.endsWith(".md") && folder + file !== "index.md" ? [file.slice(0, -3)] : []))
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b, "en"))
    .map((name) => ({
      text:
        /^# (.+)/m.exec(readFileSync(join(DOCS, folder, `${name}.md`), "utf8"))?.[1]?.replaceAll("`", "") ??
        name,
      link: `/${folder}${name === "index" ? "" : name}`,
    }));
}

export const sidebar: DefaultTheme.Sidebar = {
  "/reference/examples/": [{ text: "Examples", link: "/examples", items: pagesIn("reference/examples/") }],
  "/reference/": pagesIn("reference/"),
  "/": [
    { text: "Twintype", items: pagesIn("") },
    { text: "parsec", items: pagesIn("parsec/") },
    { text: "types", items: pagesIn("types/") },
    { text: "validate", items: pagesIn("validate/") },
  ],
};
