// Runs the code of an action on a term (../../operations/action-fn.ts describes code). What only builds a value, or
// reads a part of one that is known here, is done now. Every other operation is left to the library, which defines it.
import { operandsOf, type Path, type TypeTree } from "../automaton/expression.ts";
import type { Aliases } from "./aliases.ts";
import {
  built,
  deferred,
  fixed,
  later,
  object,
  spell,
  type Term,
  tuple,
  typeAt,
  UNDEFINED,
} from "./terms.ts";

function literalIn(tree: TypeTree | undefined): string | number | undefined {
  return tree?.kind === "literal" ? tree.value : undefined;
}

/** The operands that are not code, nor a key or an index. */
const FLAGS = new Set<string | undefined>(["true", "false", "boolean", "undefined", "never"]);

/** Adds the elements of a tuple of input that some code may read, or "whole". It errs towards too many. */
function addReads(code: TypeTree, reads: Set<string | TypeTree>): void {
  if (reads.has(code) || operandsOf(code, "constant")?.length === 1) return;
  reads.add(code);
  if (code.kind === "literal") reads.add(String(code.value));
  else if ("items" in code) for (const item of code.items) addReads(item, reads);
  // Code that was not taken apart, such as a list of unknown length, may read anything.
  else if (code.kind === "other" && !FLAGS.has(code.text)) reads.add("whole");
}

function byLibrary(aliases: Aliases, code: TypeTree, input: Term): Term {
  const reads = new Set<string | TypeTree>();
  addReads(code, reads);
  // The less that it is given, the likelier the compiler is to have its result already.
  const items = input.items?.map((item, at) => (reads.has(String(at)) ? item : UNDEFINED));
  const given = items && !reads.has("whole") ? tuple(aliases, items) : input;
  return deferred(`$.Exact<$.Later<S, ${spell(aliases, code)}>, ${given.text}, never>`, given);
}

function member(aliases: Aliases, source: Term, key: TypeTree): Term {
  const name = literalIn(key)!;
  const known =
    source.items && Number.isInteger(name) ?
      source.items.at(Number(name))
    : source.members?.get(String(name));
  if (known) return known;
  if (source.members || source.text === UNDEFINED.text) return UNDEFINED;
  return deferred(`$.ValueAt<${later(source)}, ${spell(aliases, key)}>`, source);
}

/** The keys and the code of an object, if each key is certain to be there, once. */
function entriesIn(tree: TypeTree): [string | number, TypeTree][] | undefined {
  const entries = (tree.kind === "union" ? tree.items : [tree]).map((entry) => {
    const [key, code, isOptional] = entry.kind === "tuple" ? entry.items : [];
    const isCertain = isOptional?.kind === "other" && isOptional.text === "false";
    return [isCertain ? literalIn(key) : undefined, code] as const;
  });
  const keys = new Set(entries.flatMap(([key]) => key?.toString() ?? []));
  return keys.size === entries.length ? (entries as [string | number, TypeTree][]) : undefined;
}

/** `undefined` if it is for the library. */
function inPlace(aliases: Aliases, code: TypeTree, input: Term): Term | undefined {
  const run = (part: TypeTree): Term => runCode(aliases, part, input);
  if (code.kind === "literal")
    return input.items?.[Number(code.value)] ?? deferred(`${later(input)}[${spell(aliases, code)}]`, input);
  if (code.kind !== "tuple") return undefined;
  const [head, first, second] = code.items;
  switch (literalIn(head)) {
    case "whole":
      return input;
    case "constant":
      return fixed(
        first!.kind === "literal" ? spell(aliases, first!)! : grouped(aliases, spell(aliases, first!)!),
      );
    case "pick":
      return input.items?.[Number(literalIn(first))];
    case "argument":
      return (input.members ? [input] : input.items)?.[Number(literalIn(first))];
    case "list":
      return first!.kind === "tuple" ? tuple(aliases, first!.items.map(run)) : undefined;
    case "object": {
      const entries = entriesIn(first!)?.map(([key, value]): [string | number, Term] => [key, run(value)]);
      return entries && object(aliases, entries);
    }
    case "field":
      return built(aliases, [run(first!), run(second!)], (parts) => `$.Field<${parts.join(", ")}>`);
    case "at":
    case "optional": {
      const [key] = operandsOf(second, "constant") ?? [];
      return key?.kind === "literal" ? member(aliases, run(first!), key) : undefined;
    }
    case "call":
      return second!.kind === "action" ? runCode(aliases, second!.code, run(first!)) : undefined;
    default:
      return undefined;
  }
}

/** A type that is written inside a generic alias is instantiated with it, and one that has an alias is not. */
function grouped(aliases: Aliases, type: string): string {
  return /^\w+$/.test(type) ? type : built(aliases, [], () => type).text;
}

function runCode(aliases: Aliases, code: TypeTree, input: Term): Term {
  return inPlace(aliases, code, input) ?? byLibrary(aliases, code, input);
}

/** The type of a twin, which stands at `path`. */
export function twinType(aliases: Aliases, type: TypeTree, path: Path): string {
  return `$.Later<S, ${spell(aliases, type) ?? typeAt(path)}>`;
}

/** What a twin makes of `input`. */
export function applied(aliases: Aliases, type: TypeTree, path: Path, input: Term): Term {
  if (type.kind === "action" && spell(aliases, type)) return runCode(aliases, type.code, input);
  return deferred(`$.Applied<${twinType(aliases, type, path)}, ${input.text}>`, input);
}
