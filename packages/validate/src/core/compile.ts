// Code generation. Each kind of schema writes its part of one function, so that a whole tree of schemas is checked
// with no calls between them. The code only tells valid from invalid: to word an issue, it calls the interpreter.
import { shared } from "./copies.ts";
import type { Rules, Run, Test } from "./rules.ts";
import { locate, startWalk, type Walk } from "./walk.ts";

/**
 * The functions that a schema can become, by their names in its `Rules`.
 *
 * - `accepts` says yes or no.
 * - `quick` gives the output, or `REFUSED`. With nothing to report, it is small, and the engine can inline it.
 * - `parse` gives the output, and reports the issues to `walk`.
 */
export type Mode = "accepts" | "quick" | "parse";

export const REFUSED: symbol = /* @__PURE__ */ Symbol.for("twintype.refused");

/** The keys that lead from the root to a value, as expressions. */
export type CodePath = readonly string[];

/**
 * The body of a generated function. Of the user's values, only primitives are written into it, and strings as JSON.
 * Every other reaches it by reference.
 */
export interface Code {
  readonly mode: Mode;
  /** Whether it builds an output. */
  readonly builds: boolean;
  write(statements: string): void;
  /** Declares a variable, and returns its name. */
  local(initial?: string): string;
  /** An expression for a value. */
  refer(value: unknown): string;
  /** Writes the validation of `input`. Returns the name of the output. */
  visit(rules: Rules, input: string, path: CodePath): string;
  /** An expression that is true if `input` passes every test. */
  passes(tests: readonly Test<never>[], input: string): string;
  /** A statement for an `input` that is invalid. In `parse`, the interpreter reports why, and sets `output`. */
  reject(rules: Rules, input: string, path: CodePath, output?: string): string;
  /** A statement that leaves the verdict on `input` to the interpreter, and sets `output`. */
  interpret(rules: Rules, input: string, path: CodePath, output: string): string;
  /** A statement that calls the function for this mode of `rules`, which is an expression, and sets `output`. */
  call(rules: string, input: string, path: CodePath, output: string): string;
  /** In `parse`, a statement that runs `action`, and puts `path` on any issues that it reports. */
  located(action: string, path: CodePath): string;
  /** A statement that gives up. In `parse`, it is `located` instead. */
  refuse(action: string, path: CodePath): string;
}

/** Gives a test the expression that does the same in generated code. Engines inline only so many calls. */
export function inlined<Value>(
  test: Test<Value>,
  source: (input: string, code: Code) => string,
): Test<Value> {
  return Object.assign(test, { source });
}

/** Past this many variables, a container is called and not inlined: engines do not optimise huge functions. */
const MAX_INLINED = 150;

/** The output of `run`, or `REFUSED`. It stops at the first issue. */
export function attempt(run: Run, value: unknown): unknown {
  const walk = startWalk(0);
  const output = run(value, walk);
  return walk.issues.length === 0 ? output : REFUSED;
}

/** Reports what is wrong with a value at `path`. Returns whether the walk is full. */
function explain(run: Run, value: unknown, walk: Walk, path: (string | number)[]): boolean {
  const before = walk.issues.length;
  run(value, walk);
  return locate(walk, before, path);
}

let serial = 0;

/**
 * Stops schemas from generating code. They fall back by themselves where `eval` is forbidden; call this
 * before the first validation if even the one attempt is unwelcome, as under a Content Security Policy that
 * sends reports.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * v.disableCodeGeneration();
 * ```
 */
export function disableCodeGeneration(): void {
  shared().mayNotGenerate = true;
}

/** Generates one of a schema's functions, or gives `undefined` where that is not allowed. */
export function compile<Generated>(root: Rules, mode: Mode): Generated | undefined {
  if (shared().mayNotGenerate) return undefined;
  const references = new Map<unknown, string>();
  let body = "";
  let locals = 0;

  const giveUp = (): string => `return ${mode === "quick" ? code.refer(REFUSED) : false};`;

  /** A statement that takes the result of a call, in the form that this mode's functions give it. */
  function take(call: string, path: CodePath, output: string): string {
    if (mode === "parse") return code.located(`${output}=${call}`, path);
    return `if(${mode === "quick" ? `(${output}=${call})===${code.refer(REFUSED)}` : `!${call}`})${giveUp()}`;
  }

  const code: Code = {
    mode,
    builds: mode !== "accepts",
    write(statements) {
      body += statements;
    },
    local(initial) {
      body += `let v${++locals}${initial === undefined ? "" : `=${initial}`};`;
      return `v${locals}`;
    },
    refer(value) {
      if (typeof value === "string") return JSON.stringify(value);
      if (Object.is(value, -0)) return "-0";
      if (typeof value === "number" || typeof value === "boolean" || value === null) return `${value}`;
      if (!references.has(value)) references.set(value, `r${references.size}`);
      return references.get(value)!;
    },
    visit(rules, input, path) {
      const { tests, emit, inner } = rules.definition;
      if (tests?.length === 0) return input;
      if (tests) {
        body += `if(!(${code.passes(tests, input)}))${code.reject(rules, input, path)}`;
        return input;
      }
      const isInlined = locals < MAX_INLINED || inner !== undefined;
      const emitted = isInlined ? emit?.(code, input, path) : undefined;
      if (emitted !== undefined) return emitted;
      const output = code.local();
      body +=
        isInlined ?
          code.interpret(rules, input, path, output)
        : code.call(code.refer(rules), input, path, output);
      return output;
    },
    passes: (tests, input) =>
      tests.map((test) => test.source?.(input, code) ?? `${code.refer(test)}(${input})`).join("&&"),
    reject(rules, input, path, output) {
      if (mode !== "parse") return giveUp();
      if (output) return code.interpret(rules, input, path, output);
      return `{if(${code.refer(explain)}(${code.refer(rules.definition.run)},${input},walk,[${path}]))return}`;
    },
    interpret({ definition: { run, accepts } }, input, path, output) {
      if (mode === "parse") return take(`${code.refer(run)}(${input},walk)`, path, output);
      if (mode === "quick") return take(`${code.refer(attempt)}(${code.refer(run)},${input})`, path, output);
      const test: Test = accepts ?? ((value) => attempt(run, value) !== REFUSED);
      return take(`${code.refer(test)}(${input})`, path, output);
    },
    call: (rules, input, path, output) =>
      take(`${rules}.${mode}.call(${input}${mode === "parse" ? ",walk" : ""})`, path, output),
    located: (action, path) =>
      `{const n=walk.issues.length;${action};if(walk.issues.length>n&&${code.refer(locate)}(walk,n,[${path}]))return}`,
    refuse: (action, path) => (mode === "parse" ? code.located(action, path) : giveUp()),
  };
  const output = code.visit(root, "v0", []);
  // The serial number keeps equal sources apart, so that the engine specialises each for its own references.
  const source = `return function schema${serial++}(v0${mode === "parse" ? ",walk" : ""}){${body}return ${code.builds ? output : true}}`;
  try {
    return new Function(...references.values(), source)(...references.keys()) as Generated;
  } catch (error) {
    // Hosts that forbid `eval` throw errors of several classes. These two mean a bug here, or a full stack.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    shared().mayNotGenerate = true;
    return undefined;
  }
}
