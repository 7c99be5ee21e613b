// The generated code for the fields of an object.
import type { Code, CodePath } from "../core/compile.ts";
import { has, isBuiltIn, read, write } from "../core/properties.ts";
import { absenceOf, mayStayAbsent, type Rules } from "../core/rules.ts";

export type FieldRules = ReadonlyMap<string, Rules>;

export function emitHas(code: Code, input: string, key: string): string {
  const name = JSON.stringify(key);
  return isBuiltIn(key) ? `${code.refer(has)}(${input},${name})` : `${name} in ${input}`;
}

/**
 * One object literal is about twice as quick as adding keys one by one. So the output is a choice among literals, one
 * for each way that the first few optional keys may be present. From the next optional key on, keys are added.
 */
const MAX_CHOICES = 3;

/** Writes the validation of each field, and then the statements that build `output`. */
export function emitFields(
  code: Code,
  fields: FieldRules,
  input: string,
  path: CodePath,
  output: string,
): void {
  /** Each optional member, with the required ones that follow it. The first group has only required ones. */
  const groups: [isPresent: string, member: string, following: string][] = [["", "", ""]];
  let assignments = "";
  for (const [key, field] of fields) {
    const name = JSON.stringify(key);
    const isPlain = !isBuiltIn(key);
    const given = code.local(isPlain ? `${input}[${name}]` : `${code.refer(read)}(${input},${name})`);
    const isIn = (variable: string): string => `${variable}!==undefined||${emitHas(code, input, key)}`;
    let value = given;
    if (absenceOf(field) === "skipped") {
      code.write(`if(${isIn(given)}){`);
      code.write(`${given}=${code.visit(field, given, [...path, name])}}`);
    } else value = code.visit(field, given, [...path, name]);
    const isPresent = mayStayAbsent(field) && isIn(value);
    const member = `${name}:${value},`;
    if (assignments || !isPlain || (isPresent && groups.length > MAX_CHOICES)) {
      const assign =
        isPlain ? `${output}[${name}]=${value}` : `${code.refer(write)}(${output},${name},${value})`;
      assignments += `if(${isPresent || true})${assign};`;
    } else if (isPresent) groups.push([isPresent, member, ""]);
    else groups.at(-1)![2] += member;
  }
  /** An expression for the object whose members before the group at `index` are `start`. */
  function literal(index: number, start: string): string {
    if (!groups[index]) return `{${start}}`;
    const [isPresent, member, following] = groups[index];
    return `${isPresent}?${literal(index + 1, start + member + following)}:${literal(index + 1, start + following)}`;
  }
  if (code.builds) code.write(`${output}=${literal(1, groups[0]![2])};${assignments}`);
}

/** Inside a `for…in` over `input`, engines make this test free, and the pair is quicker than `Object.keys`. */
export function emitIsOwn(code: Code, input: string, key: string): string {
  return `${code.refer(Object.prototype.hasOwnProperty)}.call(${input},${key})`;
}

/** `write`, for a key that is a variable. The plain case is written out, so that each place has its own inline cache. */
export function emitWrite(code: Code, output: string, key: string, value: string): string {
  return `if(${code.refer(isBuiltIn)}(${key}))${code.refer(write)}(${output},${key},${value});else ${output}[${key}]=${value};`;
}
