import { execFileSync } from "node:child_process";
import * as p from "../../src/index.ts";

/** Multiplies the number of random cases: `TWINTYPE_FUZZ=50 vitest run packages/parsec`. */
export const SCALE = Number(process.env.TWINTYPE_FUZZ ?? 1);

/** The error for a text that must not parse. */
export function errorOf(parser: any, text: string, options?: p.ParseOptions): p.ParseError {
  const result = p.safeParse(parser, text, options);
  if (result.ok) throw new Error(`${JSON.stringify(text.slice(0, 40))} parsed`);
  return result.error;
}

export function take<T>(count: number, items: Iterable<T>): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

/** Runs a script in a process with a small heap, and gives what it prints. It has one entry point's exports as `p`. */
export function underHeap(megabytes: number, entry: string, script: string): string {
  const source = JSON.stringify(import.meta.resolve(`../../src/${entry}.ts`));
  const flags = [
    `--max-old-space-size=${megabytes}`,
    "--disallow-code-generation-from-strings",
    "--input-type=module",
  ];
  return execFileSync(process.execPath, [...flags, "-e", `import * as p from ${source};${script}`], {
    encoding: "utf8",
  });
}
