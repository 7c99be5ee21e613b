// What the compiler is certain to know of a parser's value. A clean action uses only the members that this allows.
// A part's own `shape` is a guess, and these shapes are not: where there is any doubt, they are `OTHER`.
import type { Term } from "../../description.ts";
import { NUMBER, OTHER, type Shape, TEXT } from "../part.ts";

export const BOOLEAN: Shape = { is: "boolean" };
export const OPAQUE: Shape = { is: "opaque" };

export const listOf = (of: Shape): Shape => ({ is: "list", of });
export const tupleOf = (...items: Shape[]): Shape => (items.length > 0 ? { is: "tuple", items } : OTHER);
export const maybe = (of: Shape): Shape =>
  ["maybe", "opaque", "other"].includes(of.is) ? of : { is: "maybe", of };
export const present = (type: Shape): Shape => (type.is === "maybe" ? type.of : type);

/** The type that all of these have. */
export function common([first = OTHER, ...rest]: readonly Shape[]): Shape {
  return rest.every((type) => JSON.stringify(type) === JSON.stringify(first)) ? first : OTHER;
}

export function itemOf(type: Shape): Shape {
  if (type.is === "opaque") return { ...type, likely: type.likely && itemOf(type.likely) };
  if (type.is === "tuple") return common(type.items);
  return type.is === "list" ? type.of : OTHER;
}

/** A key that only some members of a union of objects have is optional. */
function unionOf(types: readonly Shape[]): Shape {
  const objects = types.filter((type) => type.is === "object");
  if (objects.length < types.length) return common(types);
  const fields: Record<string, Shape> = {};
  const optional: Record<string, Shape> = {};
  const members = objects.map((object) => ({ ...object.optional, ...object.fields }));
  for (const key of new Set(members.flatMap(Object.keys))) {
    const home = objects.every((object) => key in object.fields) ? fields : optional;
    home[key] = common(members.flatMap((each) => each[key] ?? []));
  }
  return { is: "object", fields, optional };
}

/** The type of what each action gives, by its function. */
export const results = new WeakMap<Term, Shape>();

const TWINS: Record<string, Shape> = {
  join: TEXT,
  toCharacter: TEXT,
  toNumber: NUMBER,
  toObject: { is: "dictionary" },
  flat: listOf(OTHER),
};

const ROW: Shape = { is: "object", fields: { a: TEXT, type: TEXT, value: OTHER }, optional: { b: NUMBER } };

/** Some of the types that vague.ts declares. */
const DECLARED: readonly (readonly [source: RegExp, type: Shape])[] = [
  [/^(string|`a\$\{string\}`|`\$\{number\}`|Lowercase<string>|Branded<("ab"|string)>)$/, TEXT],
  [/^(number|1 \| -1|Branded<(number|1)>)$/, NUMBER],
  [/^string \| (undefined|null)$/, maybe(TEXT)],
  [/^string\[\]$/, listOf(TEXT)],
  [/^(\[.*\]|readonly \(string \| number\)\[\])$/, listOf(OTHER)],
  [/^(Row|Readonly<Row>)$/, ROW],
  [/^Record<string, /, { is: "dictionary" }],
];

function resultOf(twin: Term): Shape {
  if ("name" in twin) return TWINS[twin.name] ?? OTHER;
  if (!("call" in twin)) return OTHER;
  const argument = twin.args[0]!;
  if (twin.call !== "constant" || !("source" in argument)) return results.get(argument) ?? OTHER;
  const declared = /as unknown as (.*)\)$/.exec(argument.source)?.[1] ?? "";
  return DECLARED.find(([source]) => source.test(declared))?.[1] ?? OTHER;
}

type Rule = (args: readonly Term[]) => Shape;

const text: Rule = () => TEXT;
const first: Rule = (args) => typeOf(args[0]!);
const second: Rule = (args) => typeOf(args[1]!);
const loop: Rule = (args) => listOf(first(args));
const absent: Rule = (args) => maybe(first(args));

const RULES: Record<string, Rule> = {
  string: text,
  token: text,
  text,
  echo: text,
  concat: (args) => (args.some((arg) => "spread" in arg) ? OTHER : tupleOf(...args.map(typeOf))),
  or: (args) => unionOf(args.map(typeOf)),
  multiple: loop,
  sepBy: loop,
  optional: absent,
  recover: absent,
  after: second,
  surround: second,
  lexeme: first,
  label: first,
  rule: first,
  atomic: first,
  hole: first,
  check: first,
  lazy: () => OPAQUE,
  map: (args) => resultOf(args[1]!),
  action: (args) => results.get(args.at(-1)!) ?? OTHER,
};

export function typeOf(parser: Term): Shape {
  if ("rule" in parser || ("name" in parser && parser.name === "context")) return OPAQUE;
  return ("call" in parser && RULES[parser.call]?.(parser.args)) || OTHER;
}
