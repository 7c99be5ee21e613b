// The generated code for a union.
import { type Code, type CodePath, REFUSED } from "../core/compile.ts";
import { isBuiltIn, isObject } from "../core/properties.ts";
import type { Rules } from "../core/rules.ts";
import type { Tag } from "./branches.ts";
import type { FieldRules } from "./object-code.ts";
import { objectOfRules, type UnknownKeys } from "./object.ts";
import { policyFor } from "./unknown-keys.ts";

/** More branches than this are not written out one after another. A table is quicker, and the code stays shallow. */
const MAX_WRITTEN_OUT = 24;

/** The union that code is written for, and where. */
interface Site {
  readonly union: Rules;
  readonly input: string;
  readonly path: CodePath;
  readonly output: string;
}

/** An object schema that does not test its tag again, which for a small object is a fifth of the work. */
function trustingTag(branch: Rules, key: string): Rules {
  const { kind, parts } = branch.definition;
  if (kind !== "object" || typeof parts[1] !== "string") return branch;
  const fields = new Map(parts[0] as FieldRules);
  const tag = fields.get(key)!;
  if (tag.definition.kind !== "literal") return branch;
  fields.set(key, { ...tag, definition: { ...tag.definition, tests: [] } });
  return objectOfRules(fields, policyFor(parts[1] as UnknownKeys));
}

/** Writes an `if … else` for each value of the tag that only one branch has. */
function emitTagged(code: Code, all: readonly Rules[], tag: Tag, { input, path, output }: Site): void {
  const picks = [...tag.branches].flatMap(([value, rivals]) =>
    rivals.length === 1 ? [[value, rivals[0]!] as const] : [],
  );
  // If every branch is a plain object schema, the one that is picked refuses a non-object in the union's own words.
  const areObjects = all.every(({ definition }) => definition.kind === "object" && !definition.isReworded);
  const isTagged = areObjects ? `${input}!==null&&${input}!==undefined` : `${code.refer(isObject)}(${input})`;
  const given = code.local(`${isTagged}?${input}[${code.refer(tag.key)}]:${code.refer(REFUSED)}`);
  if (picks.length > MAX_WRITTEN_OUT) {
    const branch = code.local(`${code.refer(new Map(picks))}.get(${given})`);
    code.write(`if(${branch}){${code.call(branch, input, path, output)}}else `);
    return;
  }
  for (const branch of new Set(picks.map(([, picked]) => picked))) {
    const own = picks.filter(([, picked]) => picked === branch);
    code.write(`if(${own.map(([value]) => `${given}===${code.refer(value)}`).join("||")}){`);
    // With a function for each branch, the union's own is small enough for the engine to inline where it is called.
    if (code.mode === "parse") code.write(`${output}=${code.visit(branch, input, path)}`);
    else code.write(code.call(code.refer(trustingTag(branch, tag.key)), input, path, output));
    code.write("}else ");
  }
}

/** An expression that is true if `branch` accepts, and then has set the output. */
function emitTrial(code: Code, branch: Rules, { input, output }: Site): string {
  const { tests } = branch.definition;
  if (tests)
    return code.builds ? `(${output}=${input},${code.passes(tests, input)})` : code.passes(tests, input);
  const call = `${code.refer(branch)}.${code.mode}.call(${input})`;
  return code.builds ? `(${output}=${call})!==${code.refer(REFUSED)}` : call;
}

/** `isInOrder` says whether the first branch that accepts a value is the one that gives the output. */
export function emitUnion(
  code: Code,
  all: readonly Rules[],
  tag: Tag | undefined,
  isInOrder: boolean,
  site: Site,
): void {
  const { union, input, path, output } = site;
  if (tag && !isBuiltIn(tag.key)) emitTagged(code, all, tag, site);
  // A trial in `parse` would report its issues. So there, only the leaves that come first are tried.
  const triesAll =
    !tag &&
    all.length <= MAX_WRITTEN_OUT &&
    (code.mode === "accepts" || (code.mode === "quick" && isInOrder));
  const firstOther = all.findIndex(({ definition }) => !definition.tests);
  const tried =
    triesAll ? all : all.slice(0, Math.min(firstOther < 0 ? all.length : firstOther, MAX_WRITTEN_OUT));
  if (tried.length > 0)
    code.write(`if(!(${tried.map((branch) => emitTrial(code, branch, site)).join("||")}))`);
  code.write(code[triesAll ? "reject" : "interpret"](union, input, path, output));
}
