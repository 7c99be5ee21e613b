// Compiles one module, in a thread of its own. Node never loads a JavaScript module twice in one thread, so `--watch` would
// else miss its changes. And a timer that the module starts ends with the thread.
import { parentPort, workerData } from "node:worker_threads";
import { CompileError, compileModule, isTypeScript, joinHalves } from "../compiler/index.ts";
import type { Product } from "./job.ts";

export interface Request {
  readonly input: string;
  /** A TypeScript file, or else a JavaScript file with its declaration beside it. */
  readonly output: string;
}

export type Message = { sources: readonly string[] } | { product: Product } | { refusal: string };

function send(message: Message): void {
  parentPort!.postMessage(message);
}

const { input, output } = workerData as Request;
try {
  const compiled = await compileModule(input, {
    output,
    checksTypes: true,
    onFiles: (sources) => send({ sources }),
  });
  const files =
    isTypeScript(output) ?
      [{ path: output, text: joinHalves(compiled) }]
    : [
        { path: output, text: compiled.javascript },
        { path: output.replace(/\.(m?)js$/, ".d.$1ts"), text: compiled.declaration },
      ];
  const remarks = compiled.remarks.map(({ rule, words }) => `The rule ${rule} ${words}`);
  send({ product: { files, summary: compiled.parsers.join(", "), remarks } });
} catch (error) {
  if (!(error instanceof CompileError)) throw error;
  send({ refusal: error.message });
}
