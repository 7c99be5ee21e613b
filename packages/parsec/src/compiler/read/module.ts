// Runs a TypeScript module, to get the parsers that it exports.
import { createJiti } from "jiti";
import { isNode } from "../../grammar/arguments.ts";
import type { Node } from "../../grammar/node.ts";
import { findConfig } from "./checker.ts";
import { CompileError } from "./compile-error.ts";

export interface Module {
  /** In order of name. */
  readonly parsers: ReadonlyMap<string, Node>;
  /** Of all that it exports. */
  readonly names: readonly string[];
  /** Whether it has a default export that is no parser. */
  readonly hasOtherDefault: boolean;
  /** The name by which its project imports the combinators. */
  readonly library: string;
  /** The exports of the module, and those of the library. */
  readonly loaded: Record<"source" | "library", object>;
}

const LIBRARIES = ["twintype/parsec", "@twintype/parsec"];

/** What went wrong in a user's code, as one of the compiler's errors. */
export function failureIn(what: string, thrown: unknown): CompileError {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return new CompileError(`${what}: ${message.replace(/\nRequire stack:[^]*/, "").trim()}`);
}

/** `file` is an absolute path. Each call runs it anew, with the project's other TypeScript files that it imports. */
export async function loadModule(file: string): Promise<Module> {
  let exports: Record<string, unknown>;
  let library: string | undefined;
  let combinators: object;
  try {
    const tsconfigPaths = findConfig(file) ?? false;
    const jiti = createJiti(file, {
      fsCache: false,
      moduleCache: false,
      interopDefault: false,
      tsconfigPaths,
    });
    library = LIBRARIES.find((name) => jiti.esmResolve(name, { try: true }));
    combinators = library ? await jiti.import<object>(library) : {};
    exports = { ...(await jiti.import<object>(file)) };
  } catch (thrown) {
    throw failureIn("it cannot be loaded", thrown);
  }
  const names = Object.keys(exports).sort();
  const parsers = new Map(names.flatMap((name) => (isNode(exports[name]) ? [[name, exports[name]]] : [])));
  if (parsers.size === 0)
    throw new CompileError(`it exports no parser${names.length > 0 ? `, only ${names.join(", ")}` : ""}`);
  if (!library) throw new CompileError("twintype is not installed in its project: npm install twintype");
  const hasOtherDefault = "default" in exports && !parsers.has("default");
  return { parsers, names, hasOtherDefault, library, loaded: { source: exports, library: combinators } };
}
