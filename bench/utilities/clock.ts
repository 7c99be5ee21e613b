// Times the check of one file by a new checker, as after a keystroke. The libraries are parsed once, beforehand.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import ts from "typescript";
import { type EditorCompiler, startEditor } from "../../type-tests/harness/editor.ts";
import { createProject } from "../../type-tests/harness/index.ts";

export interface Timing {
  milliseconds: number;
  errors: string[];
}

export interface Clock {
  /** Checks a file that has the imports and then `body`. */
  time(body: string): Promise<Timing>;
  close(): Promise<void>;
}

const OPTIONS = { workspace: "bench", compilerOptions: { lib: ["es2023", "dom"], noErrorTruncation: false } };

/** TypeScript 6 runs on this thread, so its CPU time can be read, which other programs disturb little. */
function startCpuClock(imports: string): Clock {
  const project = createProject(imports, OPTIONS);
  const main = join(project.folder, "main.ts");
  const config: unknown = JSON.parse(readFileSync(join(project.folder, "tsconfig.json"), "utf8"));
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, project.folder);
  const host = ts.createCompilerHost(options);
  let program = ts.createProgram([main], options, host);
  const cpuMilliseconds = (): number => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  };

  return {
    async time(body) {
      const previous = program;
      const getSourceFile: ts.CompilerHost["getSourceFile"] = (name, target) =>
        join(name) === main ?
          ts.createSourceFile(name, imports + body, target)
        : previous.getSourceFile(name);
      program = ts.createProgram([main], options, { ...host, getSourceFile }, previous);
      program.getTypeChecker();
      const [startedCpu, started] = [cpuMilliseconds(), performance.now()];
      const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(main));
      // The CPU time includes the engine's helper threads, and the wall time includes waits. Each is an upper bound.
      const milliseconds = Math.min(cpuMilliseconds() - startedCpu, performance.now() - started);
      const errors = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
      return { milliseconds, errors };
    },
    close: async () => project.remove(),
  };
}

/** The CPU time of this process's children, on Linux. It is `NaN` elsewhere. */
function childrenCpuMilliseconds(): number {
  const list = `/proc/self/task/${process.pid}/children`;
  if (!existsSync(list)) return NaN;
  const threads = (readFileSync(list, "utf8").match(/\d+/g) ?? []).flatMap((child) =>
    readdirSync(`/proc/${child}/task`).map((thread) => `/proc/${child}/task/${thread}/schedstat`),
  );
  return threads.reduce((sum, file) => sum + Number.parseInt(readFileSync(file, "utf8")) / 1e6, 0);
}

/** TypeScript 7 is timed through its language server, from an edit until its errors arrive. */
async function startServerClock(imports: string): Promise<Clock> {
  let edits = 0;
  let current = "// start";
  // Garbage is collected on other threads, at moments of its own choosing. This makes them rare.
  process.env["GOGC"] = "400";
  const editor = await startEditor("7", imports + current, OPTIONS);
  await editor.errors();

  return {
    async time(body) {
      const next = `${body}\n// edit ${++edits}`;
      const startedCpu = childrenCpuMilliseconds();
      const { milliseconds: wall, errors } = await editor.edit(current, next);
      // The system adds up a thread's time when it stops running.
      await setTimeout(1);
      const milliseconds = childrenCpuMilliseconds() - startedCpu || wall;
      current = next;
      return { milliseconds, errors: errors.map(({ message }) => message) };
    },
    close: editor.close,
  };
}

export async function startClock(compiler: EditorCompiler, imports: string): Promise<Clock> {
  return compiler === "6" ? startCpuClock(imports) : startServerClock(imports);
}
