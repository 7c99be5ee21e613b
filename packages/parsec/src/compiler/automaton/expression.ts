// A grammar as the compiler reads it: the nodes of the running module, each with what its type says about it.
import type { Mapper, Node } from "../../grammar/node.ts";
import type { CharacterClass } from "./characters.ts";

/**
 * The way from an export to a node, through the members of its type. At run time the way is the same, except that
 * "~parser" is `target()` and "~fn" is `fn`.
 */
export type Path = readonly [exported: string, ...keys: (string | number)[]];

/** A type, as far as the code of an action needs it taken apart. */
export type TypeTree =
  | { readonly kind: "literal"; readonly value: string | number }
  | { readonly kind: "tuple" | "union"; readonly items: readonly TypeTree[] }
  /** `ActionFn<code>`. */
  | { readonly kind: "action"; readonly code: TypeTree }
  /** `text` is absent if the type has a name that another file cannot use. `$source.Name` is an export of the module. */
  | { readonly kind: "other"; readonly text: string | undefined };

/** The function of a `map`, a `filter`, a `check` or a `lookup`. */
export interface Twin {
  readonly path: Path;
  /** As in `Origin`. */
  readonly rule: string;
  readonly fn: Mapper;
  /** Its type-level side. The code of a plain function is a constant: the type that it returns. */
  readonly type: TypeTree;
  /** How many pauses the checker takes for one call, or for one step of a `foldLeft`. */
  readonly cost: number;
}

/** Where an expression comes from. The parts of a regex have the origin of their token. */
export interface Origin {
  readonly node: Node;
  readonly path: Path;
  /** The name of the nearest rule, function or export around it. */
  readonly rule: string;
  /** Why the checker cannot see this node, if it cannot: its type is `Parser<T>`, say. */
  readonly hidden?: string | undefined;
}

export interface Loop {
  /** Its parts are the item, and then the separator if there is one. */
  readonly kind: "multiple";
  readonly min: number;
  readonly max: number;
  /** It tries to stop before it tries another round, as `*?` does. */
  readonly isLazy: boolean;
}

export type Form =
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "token" | "regex"; readonly source: string; readonly flags: string }
  /** Only in a regex, or after `straighten`. "peek" consumes nothing, and if it is negated it also matches at the end. */
  | { readonly kind: "character"; readonly class: CharacterClass }
  | { readonly kind: "peek"; readonly class: CharacterClass; readonly isNegated: boolean }
  /** A whole regex whose value is its match and its groups, which may have `names`; and one of those groups. */
  | { readonly kind: "groups"; readonly names: readonly (string | null)[] }
  | { readonly kind: "capture"; readonly index: number }
  | Loop
  | { readonly kind: "map" | "filter" | "check"; readonly twin: Twin }
  | { readonly kind: "lookup"; readonly twin: Twin | undefined }
  | { readonly kind: "label"; readonly name: string }
  /** Just its one part: a `rule`, `lazy`, `operators`, `recover` or `strict`. */
  | { readonly kind: "same" }
  | { readonly kind: "end" | "concat" | "or" | "optional" | "text" | "span" | "atomic" | "lookahead" | "not" }
  | { readonly kind: "context" | "within" | "accumulate" | "echo" | "hole" }
  /** Only after `straighten`: a head and then a body, in which each "recall" with this `key` gives the head's value. */
  | { readonly kind: "shared" | "recall"; readonly key: symbol }
  /** What the compiler leaves to the interpreter. */
  | { readonly kind: "opaque"; readonly reason: string };

/** Recursion is a cycle through `parts`, which are in the order of the node's own. */
export type Expression = Form & { readonly origin: Origin; readonly parts: Expression[] };

export type ExpressionOf<Kind extends Form["kind"]> = Expression & { readonly kind: Kind };

/** The parsers that a module exports, by name. */
export type Grammar = ReadonlyMap<string, Expression>;

/** The items of a piece of code, if it is a tuple that starts with `name`. */
export function operandsOf(code: TypeTree | undefined, name: string): readonly TypeTree[] | undefined {
  if (code?.kind !== "tuple") return undefined;
  const [head, ...operands] = code.items;
  return head?.kind === "literal" && head.value === name ? operands : undefined;
}

/** The index of the one element that a twin picks from its input, if that is all it does. */
export function pickOf({ type }: Twin): number | undefined {
  if (type.kind !== "action") return undefined;
  const index = operandsOf(type.code, "pick")?.[0] ?? type.code;
  return index.kind === "literal" ? Number(index.value) : undefined;
}

/** The type of the twin that takes each step, if this one is a `foldLeft` of its whole input. */
export function foldStepOf({ type }: Twin): TypeTree | undefined {
  const [input, step] = (type.kind === "action" && operandsOf(type.code, "foldLeft")) || [];
  return operandsOf(input, "whole") && step;
}

/** An expression and its parts, at any remove. */
export function reachedFrom(root: Expression): Set<Expression> {
  const reached = new Set([root]);
  for (const { parts } of reached) for (const part of parts) reached.add(part);
  return reached;
}
