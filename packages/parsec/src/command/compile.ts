// `twintype compile`: the files for one module of parsers.
import { basename, dirname, extname, join, parse } from "node:path";
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import { readBytes } from "./files.ts";
import type { Job, Product } from "./job.ts";
import { Refusal } from "./refusal.ts";
import type { Message, Request } from "./twintype-compile.ts";

const BANNER = "// Written by `twintype compile`";

/** What is printed is an ES module, so CommonJS gets TypeScript, for its own build to convert. */
const ENDINGS: Record<string, string> = { ".ts": ".js", ".tsx": ".js", ".cts": ".cts" };

/** "grammar.ts" gives "grammar.compiled.js". */
export function outputFor(input: string): string {
  const { name, ext } = parse(input);
  return join(dirname(input), `${name}.compiled${ENDINGS[ext] ?? ".mjs"}`);
}

function compileInThread(request: Request, onSources: (files: readonly string[]) => void): Promise<Product> {
  // It has this file's ending, in the source and in the build.
  const script = new URL(`twintype-compile${extname(import.meta.url)}`, import.meta.url);
  const thread = new Worker(script, { workerData: request });
  return new Promise<Product>((resolve, reject) => {
    const refuse = (reason: string): void =>
      reject(new Refusal(`cannot compile ${request.input}: ${reason}`));
    thread.on("message", (message: Message) => {
      if ("sources" in message) onSources(message.sources);
      else if ("product" in message) resolve(message.product);
      else refuse(message.refusal);
    });
    thread.on("error", (error) => refuse(inspect(error)));
    thread.on("exit", () => refuse("it exits, or waits for ever, while it is loaded"));
  }).finally(() => void thread.terminate());
}

export function compileJob(input: string, output: string): Job {
  let sources: readonly string[] = [];
  const name = JSON.stringify(basename(input)).replace(/[\u2028\u2029]/g, " ");
  const heading = `${BANNER} from ${name}. Don't edit it.\n/* eslint-disable */\n// @ts-nocheck\n`;

  async function produce(): Promise<Product> {
    // For the same words as any other file that cannot be read.
    readBytes(input);
    const product = await compileInThread({ input, output }, (files) => (sources = files));
    return {
      ...product,
      files: product.files.map(({ path, text }) => ({ path, text: `${heading}${text}\n` })),
    };
  }

  const inputs = (): string[] => [input, ...sources.filter((file) => !file.includes("/node_modules/"))];
  return { banner: BANNER, inputs, produce };
}
