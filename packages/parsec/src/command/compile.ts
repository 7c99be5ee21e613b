// `twintype compile`: the files for one module of parsers.
import { basename } from "node:path";
import { readBytes } from "./files.ts";
import type { Job, Product } from "./job.ts";
import { Refusal } from "./refusal.ts";

const BANNER = "// Written by `twintype compile`";

/** "grammar.ts" gives "grammar.compiled.js". */
export function outputFor(input: string): string {
  return input.replace(/\.(m?)[jt]sx?$|\.(c)[jt]s$|$/, (_, m, c) => `.compiled.${m || c ? "m" : ""}js`);
}

/** `output` is the JavaScript file, and the declaration goes beside it. */
export function compileJob(input: string, output: string): Job {
  let sources: readonly string[] = [];

  async function produce(): Promise<Product> {
    // For the same words as any other file that cannot be read.
    readBytes(input);
    // The compiler and its libraries are loaded only for this.
    const { CompileError, compileModule } = await import("../compiler/index.ts");
    try {
      const compiled = await compileModule(input, { output, onFiles: (files) => (sources = files) });
      const heading = `${BANNER} from ${JSON.stringify(basename(input)).replace(/[\u2028\u2029]/g, " ")}. Don't edit it.\n/* eslint-disable */\n// @ts-nocheck\n`;
      return {
        files: [
          { path: output, text: `${heading}${compiled.javascript}\n` },
          { path: output.replace(/\.(m?)js$/, ".d.$1ts"), text: `${heading}${compiled.declaration}\n` },
        ],
        summary: compiled.parsers.join(", "),
        remarks: compiled.remarks.map(({ rule, words }) => `The rule ${rule} ${words}`),
      };
    } catch (error) {
      throw error instanceof CompileError ? new Refusal(`cannot compile ${input}: ${error.message}`) : error;
    }
  }

  const inputs = (): string[] => [input, ...sources.filter((file) => !file.includes("/node_modules/"))];
  return { banner: BANNER, inputs, produce };
}
