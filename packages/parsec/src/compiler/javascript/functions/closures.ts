// Where a function was written, and what its variables hold. Only the debugger's protocol can tell.
import { type Debugger, type Runtime, Session } from "node:inspector";
import { fileURLToPath } from "node:url";

export interface Closure {
  readonly file: string;
  /** The whole script, as it was run, and the line of the function in it, from 1. */
  readonly script: string;
  readonly line: number;
  /** The variables that it uses, by name. A symbol, a bigint and a number such as `NaN` are left out. */
  readonly values: ReadonlyMap<string, unknown>;
}

/** Values cross between the program and the debugger through this global. */
const HATCH = "twintype.compiler.hatch";
const hatch = globalThis as Record<string, unknown>;

/** The scripts of Node and of other packages, whose code is not the author's to copy. */
const FOREIGN = /^node:|[\\/]node_modules[\\/](?!(?:.*[\\/])?@?twintype[\\/])/;
/** By the id of each script. */
const urls = new Map<string, string>();

function inspect(
  session: Session,
  fn: object,
  namesIn: (script: string, line: number) => string[],
): Closure | undefined {
  /** Within one thread, the answer comes at once. */
  function ask<Answer>(method: string, parameters: object): Answer {
    let outcome: [Error | null, object | undefined];
    session.post(method, parameters, (error, answer) => (outcome = [error, answer]));
    if (outcome![0]) throw outcome![0];
    return outcome![1] as Answer;
  }
  const membersOf = (object: Runtime.RemoteObject | undefined): Runtime.GetPropertiesReturnType =>
    ask("Runtime.getProperties", { objectId: object?.objectId, ownProperties: true });

  hatch[HATCH] = fn;
  const { result } = ask<Runtime.EvaluateReturnType>("Runtime.evaluate", {
    expression: `globalThis["${HATCH}"]`,
  });
  const internals = new Map(membersOf(result).internalProperties?.map(({ name, value }) => [name, value]));
  const location = internals.get("[[FunctionLocation]]")?.value as Debugger.Location | undefined;
  if (!location || !internals.has("[[Scopes]]")) return undefined;
  ask("Debugger.enable", {});
  const { scriptId, lineNumber } = location;
  const url = urls.get(scriptId);
  if (!url || FOREIGN.test(url)) return undefined;
  const script = ask<Debugger.GetScriptSourceReturnType>("Debugger.getScriptSource", {
    scriptId,
  }).scriptSource;

  const wanted = new Set(namesIn(script, lineNumber + 1));
  const values = new Map<string, unknown>();
  // The innermost scope comes first.
  const scopes = membersOf(internals.get("[[Scopes]]")).result.filter(
    ({ value }) => value?.objectId && value.description !== "Global",
  );
  for (const { name, value } of wanted.size > 0 ?
    scopes.flatMap((scope) => membersOf(scope.value).result)
  : []) {
    if (!wanted.delete(name) || !value || value.type === "symbol" || value.unserializableValue) continue;
    if (!value.objectId) {
      values.set(name, value.value);
      continue;
    }
    const functionDeclaration = `function () { globalThis["${HATCH}"] = this; }`;
    ask("Runtime.callFunctionOn", { objectId: value.objectId, functionDeclaration });
    values.set(name, hatch[HATCH]);
  }
  return { file: url.startsWith("file:") ? fileURLToPath(url) : url, script, line: lineNumber + 1, values };
}

let session: Session | undefined;

/** `namesIn` says which variables to read. A function that is built in, bound or foreign has no closure. */
export function closureOf(
  fn: object,
  namesIn: (script: string, line: number) => string[],
): Closure | undefined {
  if (!session) {
    session = new Session();
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => urls.set(params.scriptId, params.url));
    // To enable the debugger takes a while, so one session serves all the functions that are printed in one go.
    queueMicrotask(() => {
      session?.disconnect();
      session = undefined;
    });
  }
  try {
    return inspect(session, fn, namesIn);
  } finally {
    Reflect.deleteProperty(hatch, HATCH);
  }
}
