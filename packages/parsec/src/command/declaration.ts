// The text of a declaration file.
import { dirname, relative, sep } from "node:path";
import type { DocumentNode } from "../languages/graphql/index.ts";
import { readContents } from "./contents.ts";
import { readBytes } from "./files.ts";
import type { Job, Product } from "./job.ts";
import { printSchemaTables } from "./schema-tables.ts";

/** How each declaration starts. The command replaces no file that starts otherwise. */
export const BANNER = "// Written by the twintype command";

/** Characters that a compiler, an editor or git may change or hide. With the flag `u`, a surrogate here is a lone one. */
const FRAGILE = /(?![\n\t])[\p{Control}\p{Surrogate}\p{Bidi_Control}\u2028\u2029\ufeff]/gu;

export function escapeFragile(text: string): string {
  return text.replace(FRAGILE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A template literal keeps the lines of the text, so a change to one of them is one line of a diff. */
function literalOf(text: string): string {
  return `\`${escapeFragile(text.replace(/[\\`]|\$(?=\{)/g, "\\$&"))}\``;
}

/** The lines before a declaration. `source` is the path of the file that it came from. */
export function headingFor(source: string): string {
  return [
    `${BANNER} from ${escapeFragile(JSON.stringify(source))}. Edit that file, and run the command again.`,
    "/* eslint-disable */",
    "// prettier-ignore",
  ].join("\n");
}

export function declare(typeName: string, contents: string | DocumentNode, source: string): string {
  const declaration =
    typeof contents === "string" ?
      `export type ${typeName} = ${literalOf(contents)};`
    : printSchemaTables(typeName, contents);
  return `${headingFor(source)}\n${declaration}\n`;
}

/** The job that gives the contents of `input` as the type `typeName`. */
export function declarationJob(input: string, output: string, typeName: string, isRaw: boolean): Job {
  function produce(): Product {
    const contents = readContents(input, readBytes(input), isRaw);
    // The path is the same from whichever folder the command runs, and on every system.
    const text = declare(typeName, contents, relative(dirname(output), input).replaceAll(sep, "/"));
    return { files: [{ path: output, text }], summary: `type ${typeName}`, remarks: [] };
  }
  return { banner: BANNER, inputs: () => [input], produce };
}
