// Code generation. Each kind of schema writes its part of one function, so that a whole tree of schemas is checked
// with no calls between them. The code only tells valid from invalid: to word an issue, it calls the interpreter.
import { shared } from "./copies.ts";
import type { Rules } from "./rules.ts";
import { locate } from "./walk.ts";

/**
 * The body of a generated function, in which `walk` is the `Walk`. Only an object's keys are written into
 * it, as JSON strings. Every other value of the user's reaches it by reference.
 */
export interface Code {
  /** True in a `Run`, which reports issues and builds the output. False in a `Test`, which does neither. */
  readonly builds: boolean;
  write(statements: string): void;
  /** Declares a variable, and returns its name. */
  local(initial?: string): string;
  /** The name by which the code can use a value. */
  refer(value: unknown): string;
  /** Writes the validation of `input`, whose keys from the root are `path`. Returns the name of the output. */
  visit(rules: Rules, input: string, path: readonly string[]): string;
  /** An expression that is true if `input` passes every test. */
  passes(tests: readonly unknown[], input: string): string;
  /** A statement for an `input` that has failed a test. In a `Run`, the interpreter takes over, and sets `output`. */
  reject(rules: Rules, input: string, path: readonly string[], output?: string): string;
  /** A statement that runs `action`, and puts `path` in front of any issues that it reports, and returns if the walk is full. */
  located(action: string, path: readonly string[]): string;
}

/** Past this many variables, a container is called and not inlined: engines do not optimise huge functions. */
const MAX_INLINED = 150;

/** The same for a `Test`. Its pieces can be small enough for the engine to inline them all where `is` is called. */
const MAX_INLINED_IN_TEST = 14;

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

/** Generates the `Run` or the `Test` of a schema, or gives `undefined` where that is not allowed. */
export function compile<Generated>(root: Rules, builds: boolean): Generated | undefined {
  if (shared().mayNotGenerate) return undefined;
  const references = new Map<unknown, string>();
  let body = "";
  let locals = 0;
  const code: Code = {
    builds,
    write(statements) {
      body += statements;
    },
    local(initial) {
      body += `let v${++locals}=${initial};`;
      return `v${locals}`;
    },
    refer(value) {
      if (!references.has(value)) references.set(value, `r${references.size}`);
      return references.get(value)!;
    },
    visit(rules, input, path) {
      const { tests, emit } = rules.definition;
      if (tests) {
        body += `if(!(${code.passes(tests, input)}))${code.reject(rules, input, path)}`;
      } else if (emit && (locals < (builds ? MAX_INLINED : MAX_INLINED_IN_TEST) || rules.definition.inner)) {
        return emit(code, input, path);
      } else if (builds) {
        const output = code.local();
        body += code.located(`${output}=${code.refer(rules.parse)}.call(${input},walk)`, path);
        return output;
      } else {
        body += `if(!${code.refer(rules.accepts)}.call(${input}))return false;`;
      }
      return input;
    },
    passes: (tests, input) => tests.map((test) => `${code.refer(test)}(${input})`).join("&&"),
    reject: (rules, input, path, output) =>
      builds ?
        code.located(`${output ? `${output}=` : ""}${code.refer(rules.definition.run)}(${input},walk)`, path)
      : "return false;",
    located: (action, path) =>
      `{const n=walk.issues.length;${action};if(walk.issues.length>n&&${code.refer(locate)}(walk,n,[${path}]))return}`,
  };
  const output = code.visit(root, "v0", []);
  // The serial number keeps equal sources apart, so that the engine specialises each for its own references.
  const source = `return function schema${serial++}(v0,walk){${body}return ${builds ? output : true}}`;
  try {
    return new Function(...references.values(), source)(...references.keys()) as Generated;
  } catch (error) {
    // Hosts that forbid `eval` throw errors of several classes. These two mean a bug here, or a full stack.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    shared().mayNotGenerate = true;
    return undefined;
  }
}
