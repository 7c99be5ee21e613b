// Lets pages be plain Markdown, written for the repository as much as for the site.
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { MarkdownRenderer } from "vitepress";
import { pageOfExample } from "./examples.ts";

const DOCS = join(import.meta.dirname, "..");

/** A link to an example goes to its page. Any other file outside the manual has none, so the link becomes text and a path. */
function linkRepositoryFiles(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("repository-files", ({ tokens, env }) => {
    const inline = tokens.flatMap(({ children }) => children ?? []);
    const page = (env as { path?: string }).path;
    for (const [index, token] of inline.entries()) {
      const href = token.type === "link_open" ? token.attrGet("href")! : "";
      if (page === undefined || !href.startsWith("../")) continue;
      const target = resolve(dirname(page), href.replace(/#.*/, ""));
      if (!relative(DOCS, target).startsWith("..")) continue;
      if (!existsSync(target)) throw new Error(`${page} links to ${href}, which does not exist`);
      const path = relative(dirname(DOCS), target).replaceAll("\\", "/");
      const example = pageOfExample(path);
      if (example) {
        token.attrSet("href", example);
        continue;
      }
      Object.assign(token, {
        type: "file_open",
        tag: "span",
        attrs: [
          ["data-path", path],
          ["class", "repository-file"],
        ],
      });
      Object.assign(
        inline.slice(index).find(({ type }) => type === "link_close")!,
        { type: "file_close", tag: "span" },
      );
    }
  });
}

/** A block marked `ts continued` is compiled after the block before it, which stays hidden. */
function joinContinuedBlocks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("continued-blocks", ({ tokens }) => {
    let before = "";
    for (const token of tokens.filter(({ type, info }) => type === "fence" && /^ts\b/.test(info))) {
      const own = token.content;
      const isContinued = /\bcontinued\b/.test(token.info);
      if (isContinued) Object.assign(token, { info: "ts", content: `${before}// ---cut---\n${own}` });
      before = isContinued ? before + own : own;
    }
  });
}

/** Vue would evaluate `{{ … }}` in inline code. */
function protectInlineCode(markdown: MarkdownRenderer): void {
  markdown.renderer.rules["code_inline"] = (tokens, index) =>
    `<code v-pre>${markdown.utils.escapeHtml(tokens[index]!.content)}</code>`;
}

export function readPlainMarkdown(markdown: MarkdownRenderer): void {
  linkRepositoryFiles(markdown);
  joinContinuedBlocks(markdown);
  protectInlineCode(markdown);
}
