// Runs the code of an action on a term . What only builds a value, or
// reads a part of one that is known here, is done now. For the rest the library's operation is called, so each is
// defined once. Only loops over lists, and spreads of unknown keys, reach the library as code.
import { operandsOf, type Path, type TypeTree } from "../automaton/expression.ts";
import { type Aliases, quoted } from "./aliases.ts";
import { addReads, entriesIn, isPlainOperation, isSmall, literalIn, withoutTurns } from "./code.ts";
import { aliased, withParameters } from "./parameters.ts";
import { isPresent, shortcut } from "./shortcuts.ts";
import {
  built,
  constant,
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

/** The less that some code is given, the likelier the compiler is to have its result already. */
function partRead(aliases: Aliases, code: TypeTree, input: Term): Term {
  const reads = new Set<string | TypeTree>();
  addReads(code, reads);
  const items = input.items?.map((item, at) => (reads.has(String(at)) ? item : UNDEFINED));
  return items && !reads.has("whole") ? tuple(aliases, items) : input;
}

function byLibrary(aliases: Aliases, code: TypeTree, input: Term): Term {
  const given = partRead(aliases, code, input);
  return deferred(`$.Exact<$.Later<S, ${spell(aliases, code)}>, ${given.text}>`, given);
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

function operated(aliases: Aliases, [head, ...operands]: readonly TypeTree[], input: Term): Term | undefined {
  const name = literalIn(head);
  if (typeof name !== "string" || !isPlainOperation(name)) return undefined;
  const values = operands.slice(0, 3).map((operand) => runCode(aliases, operand, input));
  if (values.length === 0) return undefined;
  const given = [`$.Later<S, ${quoted(name)}>`, ...values.map(({ text }) => text)];
  return shortcut(aliases, name, values) ?? deferred(`$.Operate<${given.join(", ")}>`, ...values);
}

interface Branches {
  readonly codes: readonly TypeTree[];
  /** The type that gives the indexes of those that may run for a value. */
  choose(value: string): string;
  /** The one that runs, if enough of the value is known here. */
  known(value: Term): TypeTree | undefined;
}

/** Those of a `when` or a `match`. */
function branchesOf([head, , second, third]: readonly TypeTree[]): Branches | undefined {
  if (!second || !third) return undefined;
  if (literalIn(head) === "when")
    return {
      codes: [second, third],
      choose: (value: string): string => `$.BranchFor<${value}>`,
      known: (value) =>
        isPresent(value) === undefined ? undefined
        : isPresent(value) ? second
        : third,
    };
  const [entries] = operandsOf(second, "object") ?? [];
  const cases = entries && entriesIn(entries);
  if (!cases?.length) return undefined;
  const names = cases.map(([key], at) => `[${quoted(String(key))}, ${at}, false]`).join(" | ");
  return {
    codes: [...cases.map(([, code]) => code), third],
    choose: (tag: string): string => `$.CaseAmong<${tag}, ${names}, ${cases.length}>`,
    known: (tag) =>
      tag.constant &&
      ((isPresent(tag) && cases.find(([key]) => String(key) === String(tag.constant!.value))?.[1]) || third),
  };
}

/** A `when` or a `match`. A member of an object is worked out only if it is read. */
function chosen(
  aliases: Aliases,
  code: Extract<TypeTree, { items: unknown }>,
  input: Term,
): Term | undefined {
  const branches = branchesOf(code.items);
  if (!branches) return undefined;
  const offered: Term[] = [];
  const inside = withParameters(aliases, input, offered);
  const run = (part: TypeTree): Term => runCode(aliases, part, inside);
  const tested = run(code.items[1]!);
  const known = branches.known(tested);
  if (known) return runCode(aliases, known, input);

  const members = branches.codes.map((branch, at) => `${at}: ${run(branch).text}`);
  return aliased(
    aliases,
    "Choose",
    `$.At<{ ${members.join("; ")} }, ${branches.choose(later(tested))}>`,
    offered,
  );
}

/** `mapValues`. Anything but a plain object is left to the library. */
function mapped(
  aliases: Aliases,
  code: Extract<TypeTree, { items: unknown }>,
  input: Term,
): Term | undefined {
  const [, source, loop, body] = code.items;
  const [name] = operandsOf(loop, "constant") ?? [];
  const turn = name && withoutTurns(body!, name);
  if (!turn) return undefined;
  const offered: Term[] = [];
  const inside = withParameters(aliases, input, offered);
  // The source is a parameter whatever is known of it, so that the mapped type keeps its optional keys.
  const whole = runCode(aliases, source!, input);
  const value = withParameters(aliases, deferred(whole.text, whole), offered).text;
  const parts = [inside, deferred(`$.At<${value}, Key>`), deferred("$.KeyText<Key>")];
  const member = runCode(aliases, turn, tuple(aliases, parts)).text;
  const plain = `$.Forced<{ -readonly [Key in keyof ${value} as $.TextKey<Key>]: ${member} }>`;
  const cases = `{ plain: ${plain}; other: ${byLibrary(aliases, code, inside).text} }`;
  return aliased(aliases, "Map", `$.At<${cases}, $.Mappable<${value}>>`, offered);
}

const KEYWORDS = new Map([true, false, null, undefined].map((value) => [String(value), value]));

function constantOf(aliases: Aliases, type: TypeTree): Term {
  if (type.kind === "literal") return constant(type.value);
  const text = spell(aliases, type)!;
  return KEYWORDS.has(text) ? constant(KEYWORDS.get(text)) : fixed(grouped(aliases, text));
}

/** `undefined` if it is for the library. */
function inPlace(aliases: Aliases, code: TypeTree, input: Term): Term | undefined {
  const run = (part: TypeTree): Term => runCode(aliases, part, input);
  if (code.kind === "literal")
    return (
      input.items?.[Number(code.value)] ?? deferred(`$.At<${later(input)}, ${spell(aliases, code)}>`, input)
    );
  if (code.kind !== "tuple") return undefined;
  const [head, first, second] = code.items;
  switch (literalIn(head)) {
    case "whole":
      return input;
    case "constant":
      return constantOf(aliases, first!);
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
      if (key?.kind === "literal") return member(aliases, run(first!), key);
      return isSmall(code) ? operated(aliases, code.items, input) : undefined;
    }
    case "call":
      return second!.kind === "action" ? runCode(aliases, second!.code, run(first!)) : undefined;
    case "when":
    case "match":
      return isSmall(code) ? chosen(aliases, code, input) : undefined;
    case "mapValues":
      return isSmall(code) ? mapped(aliases, code, input) : undefined;
    default:
      return isSmall(code) ? operated(aliases, code.items, input) : undefined;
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
