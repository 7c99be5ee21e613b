// Values, as types. A *term* is the text of a type, with what is known of its form, so that reading a part of a tuple or
// an object that was just built costs nothing.
import type { Slot } from "../automaton/automaton.ts";
import type { Path, TypeTree } from "../automaton/expression.ts";
import { type Aliases, nameless, quoted } from "./aliases.ts";

type Primitive = string | number | boolean | null | undefined;

export interface Term {
  readonly text: string;
  /** The slots that the text reads. */
  readonly uses: readonly Slot[];
  /** "fixed" has no type parameter in it. "deferred" is not worked out until they are known. "built" holds some. */
  readonly nature: "fixed" | "built" | "deferred";
  readonly items?: readonly Term[];
  /** The items of a list that can still grow. */
  readonly grown?: readonly Term[] | undefined;
  readonly members?: ReadonlyMap<string, Term>;
  /** The same members, with each key as it is written. */
  readonly entries?: readonly [key: string | number, value: Term][];
  /** The one primitive that it is. */
  readonly constant?: { readonly value: Primitive };
  /** It is one string literal, as the match of a token is. */
  readonly isText?: boolean;
  /** For a stack of choices whose latest is known: what going back to that gives. */
  readonly resumed?: string;
}

export function fixed(text: string): Term {
  return { text, uses: [], nature: "fixed" };
}

export function constant(value: Primitive): Term {
  const isText = typeof value === "string";
  return { ...fixed(isText ? quoted(value) : String(value)), constant: { value }, isText };
}

export const UNDEFINED: Term = constant(undefined);

/** A type that waits for the type parameters in it. `parts` are the terms that it is written with. */
export function deferred(text: string, ...parts: Term[]): Term {
  return { text, uses: parts.flatMap(({ uses }) => uses), nature: "deferred" };
}

/**
 * The text of a term that the library's types must not start on until the text `S` is known. The compiler works out all it
 * can of a type where that is written, which for a partly known argument is both slow and unsound.
 */
export function later({ text, nature }: Term): string {
  return nature === "deferred" ? text : `$.Later<S, ${text}>`;
}

/**
 * A type made of `parts`, by an alias that takes those which are not fixed. The members of a type that is written in
 * place are worked out only when they are read, which would set off a chain as long as the text.
 */
export function built(aliases: Aliases, parts: readonly Term[], spell: (parts: string[]) => string): Term {
  const given = parts.filter(({ nature }) => nature !== "fixed");
  const body = spell(parts.map((part) => (part.nature === "fixed" ? part.text : `A${given.indexOf(part)}`)));
  const list = (items: string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");
  const name = aliases.named(
    "Make",
    given.length + body,
    () => `${list(given.map((_, at) => `A${at}`))} = ${nameless(body)}`,
  );
  const text = name + list(given.map((part) => part.text));
  return { ...deferred(text, ...given), nature: given.length > 0 ? "built" : "fixed" };
}

export function tuple(aliases: Aliases, items: readonly Term[]): Term {
  if (items.length === 0) return { ...fixed("[]"), items };
  return { ...built(aliases, items, (parts) => `[${parts.join(", ")}]`), items };
}

export function object(aliases: Aliases, entries: readonly [key: string | number, value: Term][]): Term {
  const keys = entries.map(([key]) => (typeof key === "string" ? quoted(key) : `[${key}]`));
  const term = built(
    aliases,
    entries.map(([, value]) => value),
    (parts) => `{ ${parts.map((part, at) => `${keys[at]}: ${part}`).join("; ")} }`,
  );
  return { ...term, entries, members: new Map(entries.map(([key, value]) => [String(key), value])) };
}

/** The type at the end of a path, where `$Parsers` has the type of each export. Reading it makes the checker work out the type of the whole grammar. */
export function typeAt([exported, ...keys]: Path): string {
  const indexes = [exported, ...keys].map((key) => `[${typeof key === "string" ? quoted(key) : key}]`);
  return `$Parsers${indexes.join("")}`;
}

/** Code shares its parts, so one that is longer than this gets an alias. */
const LONGEST_CODE = 120;
const spelled = new WeakMap<Aliases, Map<TypeTree, string | undefined>>();

function spellAnew(aliases: Aliases, tree: TypeTree): string | undefined {
  if (tree.kind === "literal")
    return typeof tree.value === "string" ? quoted(tree.value) : String(tree.value);
  if (tree.kind === "other") return tree.text;
  const parts = (tree.kind === "action" ? [tree.code] : tree.items).map((part) => spell(aliases, part));
  if (parts.includes(undefined)) return undefined;
  const text = {
    action: `$.ActionFn<${parts[0]}>`,
    tuple: `[${parts.join(", ")}]`,
    union: parts.join(" | "),
  }[tree.kind];
  return text.length > LONGEST_CODE ? aliases.constant("Code", text) : text;
}

/** The text of a type, unless a part of it has a name that cannot be reached. */
export function spell(aliases: Aliases, tree: TypeTree): string | undefined {
  const known = spelled.get(aliases) ?? new Map<TypeTree, string | undefined>();
  spelled.set(aliases, known);
  if (!known.has(tree)) known.set(tree, spellAnew(aliases, tree));
  return known.get(tree);
}
