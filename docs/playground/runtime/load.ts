import { transform } from "sucrase";
import modules from "virtual:twintype/modules";

export interface Loaded {
  parser: unknown;
  /** The export of that name, if there is one. */
  context: unknown;
  /** The module's top-level constants, which give the rules of the diagram their names. */
  constants: Record<string, unknown>;
}

const FILE = "playground-grammar";

function require(name: string): unknown {
  if (Object.hasOwn(modules, name)) return { __esModule: true, ...modules[name] };
  throw new Error(`Cannot import "${name}". The playground has: ${Object.keys(modules).join(", ")}`);
}

/** Runs the user's module. */
export function load(source: string): Loaded {
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  // A match may lie inside a comment or a string, so each name is looked up with care.
  const names = [...source.matchAll(/^(?:export )?const ([A-Za-z_$][\w$]*)/gm)].map(([, name]) => name);
  const lookups = names.map((name) => `${name}: typeof ${name} === "undefined" ? undefined : ${name}`);
  const exports: { default?: unknown; context?: unknown } = {};
  // The code keeps its lines and has a name, so that a stack trace gives the place of an error.
  const wrapped = `(function (require, exports) {${code}\n;return { ${lookups.join(", ")} };})\n//# sourceURL=${FILE}`;
  const run = (0, eval)(wrapped) as (...scope: unknown[]) => unknown;
  const constants = run(require, exports) as Loaded["constants"];
  if (exports.default === undefined) throw new Error("The grammar must end with: export default yourParser;");
  return { parser: exports.default, context: exports.context, constants };
}

/** Words what the user's code threw, or why it could not be read, with its line if the browser tells. */
export function describeFailure(error: unknown): string {
  const { stack, loc } = Object(error) as { stack?: string; loc?: { line: number } };
  const line = loc?.line ?? new RegExp(`${FILE}:(\\d+)`).exec(stack ?? "")?.[1];
  return line === undefined ? String(error) : `Grammar, line ${line}: ${String(error)}`;
}
