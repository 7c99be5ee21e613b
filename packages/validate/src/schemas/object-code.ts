// The generated code for the fields of an object.
import type { Code } from "../core/compile.ts";
import { has, isBuiltIn, read, write } from "../core/properties.ts";
import { type Rules } from "../core/rules.ts";

export type FieldRules = ReadonlyMap<string, Rules>;

export const isKept = (field: Rules): boolean => field.definition.absence === "kept";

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
  path: readonly string[],
  output: string,
): void {
  /** Each optional member, with the required ones that follow it. The first group has only required ones. */
  const groups: [isPresent: string, member: string, following: string][] = [["", "", ""]];
  let assignments = "";
  for (const [key, field] of fields) {
    const name = JSON.stringify(key);
    const isPlain = !isBuiltIn(key);
    const given = code.local(isPlain ? `${input}[${name}]` : `${code.refer(read)}(${input},${name})`);
    const value = code.visit(field, given, [...path, name]);
    const isPresent = isKept(field) && `${value}!==undefined||${emitHas(code, input, key)}`;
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
