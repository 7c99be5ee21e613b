import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { repositoryRoot } from "../../type-tests/harness/project.ts";

/** A `ts` block of a Markdown page or of a doc comment. */
export interface Example {
  file: string;
  /** The code, after that of the blocks it continues. */
  code: string;
  /** For each line of the code, its line in the file. */
  lines: number[];
}

const SOURCES = ["*.md", "{docs,examples,packages}/**/*.md", "packages/*/src/**/*.ts"];
/** The reference repeats the doc comments. */
const IGNORED = ["**/node_modules", "**/dist", "docs/reference"];
/** The margin is the indentation of a list, or the asterisk of a comment. */
const OPENING = /^(?<margin>[ *>]*)```(?:ts|typescript)\b(?<options>.*)$/;

/** The blocks of one text. A block marked `ts continued` goes on from the one before it. */
export function readExamples(file: string, text: string): Example[] {
  const examples: Example[] = [];
  const lines = text.split(/\r?\n/);
  for (const [index, line] of lines.entries()) {
    const { margin, options } = OPENING.exec(line)?.groups ?? {};
    if (margin === undefined) continue;
    const close = lines.indexOf(`${margin}\`\`\``, index);
    if (close < 0) throw new Error(`${file}:${index + 1}: this block is never closed`);
    const body = lines.slice(index + 1, close).map((inside) => inside.slice(margin.length));
    const before = /\bcontinued\b/.test(options!) ? examples.at(-1) : undefined;
    examples.push({
      file,
      code: [...(before ? [before.code] : []), ...body].join("\n"),
      lines: [...(before?.lines ?? []), ...body.map((_, offset) => index + 2 + offset)],
    });
  }
  return examples;
}

/** Every example of the repository, or those in the files whose path contains one of `filters`. */
export function findExamples(filters: string[]): Example[] {
  return globSync(SOURCES, { cwd: repositoryRoot, ignore: IGNORED })
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
    .sort()
    .flatMap((file) => readExamples(file, readFileSync(join(repositoryRoot, file), "utf8")));
}
