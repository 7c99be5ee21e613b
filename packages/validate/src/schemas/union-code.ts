// The generated code for a union.
import { type Code, compile } from "../core/compile.ts";
import { isBuiltIn, isObject } from "../core/properties.ts";
import type { Definition, Rules, Test } from "../core/rules.ts";
import { fieldsOf, type Tag } from "./branches.ts";
import { emitFields } from "./object-code.ts";
import { needsKey } from "./object.ts";

/** A condition, and the one branch to try if it holds. With no branch, the input is valid as it is. */
type Shortcut = [condition: string, branch?: Rules];

/** What generated code can settle without trying branches in turn: a tag that only one has, and leaves that come first. */
function shortcutsOf(code: Code, all: readonly Rules[], tag: Tag | undefined, input: string): Shortcut[] {
  const shortcuts: Shortcut[] = [];
  if (tag && !isBuiltIn(tag.key)) {
    // If every branch is a plain object schema, the one that is picked refuses a non-object in the union's own words.
    const areObjects = all.every(({ definition }) => definition.kind === "object" && definition.emit);
    const isTagged =
      areObjects ? `${input}!==null&&${input}!==undefined` : code.local(`${code.refer(isObject)}(${input})`);
    const given = code.local(`${isTagged}?${input}[${JSON.stringify(tag.key)}]:undefined`);
    for (const branch of new Set(all)) {
      const own = [...tag.branches].filter(([, rivals]) => rivals.length === 1 && rivals[0] === branch);
      const matches = own.map(([value]) => `${given}===${code.refer(value)}`).join("||");
      if (matches) shortcuts.push([areObjects ? matches : `${isTagged}&&(${matches})`, branch]);
    }
  }
  for (const { definition } of all) {
    if (!definition.tests) break;
    shortcuts.push([code.passes(definition.tests, input)]);
  }
  return shortcuts;
}

/**
 * A test for a value whose tag has picked `branch`. Where it can, it does not look at the tag again, which for a small
 * object is a fifth of the work. It is a function of its own, as an engine inlines only small ones at the call site.
 */
function testAfterTag(branch: Rules, key: string): Test {
  const whole: Test = (value) => branch.accepts.call(value);
  const { kind, parts } = branch.definition;
  if (kind !== "object" || parts[1] === "strict") return whole;
  const fields = new Map(fieldsOf(branch));
  const tag = fields.get(key)!.definition;
  if (tag.kind !== "literal" || tag.fits(undefined) || [...fields.values()].some(needsKey)) return whole;
  fields.delete(key);
  const emit: Definition["emit"] = (code, input, path) => {
    code.write(`if(${input}.constructor!==Object)return ${code.refer(whole)}(${input});`);
    emitFields(code, fields, input, path, input);
    return input;
  };
  return compile<Test>({ ...branch, definition: { ...branch.definition, emit } }, false) ?? whole;
}

/** Writes an `if … else` for each shortcut. The caller writes the last statement, for the values that none suits. */
export function emitShortcuts(
  code: Code,
  all: readonly Rules[],
  tag: Tag | undefined,
  input: string,
  path: readonly string[],
  output: string,
): void {
  for (const [condition, branch] of shortcutsOf(code, all, tag, input)) {
    code.write(`if(${condition}){`);
    if (branch && code.builds) code.write(`${output}=${code.visit(branch, input, path)}`);
    else if (branch) code.write(`if(!${code.refer(testAfterTag(branch, tag!.key))}(${input}))return false;`);
    code.write("}else ");
  }
}
