// Reads a command line by its entries. Node splits the arguments, and this gives them their keys and types.
/// <reference types="node" />
import { parseArgs } from "node:util";
import type { Flag, Operand, Value } from "./grammar.ts";

function describe({ short, value }: Flag): { type: "string" | "boolean"; multiple: true; short?: string } {
  return { type: value ? "string" : "boolean", multiple: true, ...(short && { short }) };
}

function convert(text: string, long: string, { of }: Value): string | number {
  if ("choices" in of) {
    if (of.choices.includes(text)) return text;
    throw new TypeError(`--${long} takes ${of.choices.join(" or ")}, not '${text}'`);
  }
  if (of.name !== "number") return text;
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new TypeError(`--${long} takes a number, not '${text}'`);
}

function valueOfFlag({ long, value }: Flag, given: unknown[]): unknown {
  if (!value) return long.startsWith("no-") ? given.length === 0 : given.length > 0;
  const items = given.map((text) => convert(String(text), long, value));
  return value.isMany ? items : items.at(-1);
}

/** Takes the operand's arguments off the front of `rest`. */
function takeOperand({ name, isRequired, isMany }: Operand, rest: string[]): unknown {
  if (isRequired && rest.length === 0) throw new TypeError(`<${name}> is missing`);
  return isMany ? rest.splice(0) : rest.shift();
}

export function read(entries: (Flag | Operand)[], args: readonly string[]): Record<string, unknown> {
  const flags = entries.filter((entry) => entry.kind === "flag");
  const options = Object.fromEntries(flags.map((flag) => [flag.long, describe(flag)]));
  const { values, positionals } = parseArgs({ args: [...args], options, allowPositionals: true });

  const result: Record<string, unknown> = {};
  for (const entry of entries) {
    result[entry.key] =
      entry.kind === "flag" ?
        valueOfFlag(entry, [values[entry.long] ?? []].flat())
      : takeOperand(entry, positionals);
  }
  if (positionals.length > 0) throw new TypeError(`unexpected argument '${positionals[0]}'`);
  return result;
}
