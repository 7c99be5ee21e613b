// `isolatedDeclarations` has an author annotate each export as `Parser`, which erases its type. The compiled file then
// describes the grammar itself: for each node, the members that the checker's machine reads.
import type { TypeTree } from "../automaton/expression.ts";
import type { Type } from "./checker.ts";
import { CompileError } from "./compile-error.ts";
import { compareTrees, type TypeReader } from "./types.ts";

export type Description =
  | { readonly kind: "node"; readonly members: Map<string, Description> }
  | { readonly kind: "tuple" | "union" | "array"; readonly items: Description[] }
  | { readonly kind: "leaf"; readonly tree: TypeTree };

const LEAVES = ["kind", "text", "pattern", "flags", "min", "max", "name", "reason", "~shape", "~output"];
const BRANCHES = ["parser", "parsers", "separator", "~parser"];

/** A function may make new types each time that it is called. */
const MOST_NODES = 50_000;

/** An order that is the same with every compiler. A pair that is met again holds no difference that is still unseen. */
function compare(
  one: Description,
  other: Description,
  met = new Map<Description, Set<Description>>(),
): number {
  if (one.kind !== other.kind) return one.kind < other.kind ? -1 : 1;
  if (one.kind === "leaf") return compareTrees(one.tree, (other as typeof one).tree);
  if (one === other || met.get(one)?.has(other)) return 0;
  met.set(one, (met.get(one) ?? new Set<Description>()).add(other));
  const [left, right] = [partsOf(one), partsOf(other)];
  return (
    left.length - right.length || left.reduce((order, part, at) => order || compare(part, right[at]!, met), 0)
  );
}

function partsOf(description: Description): Description[] {
  if (description.kind === "leaf") return [];
  return description.kind === "node" ? [...description.members.values()] : description.items;
}

function isWritten(tree: TypeTree, seen: Set<TypeTree>): boolean {
  if (seen.has(tree) || tree.kind === "literal") return true;
  seen.add(tree);
  if (tree.kind === "other") return tree.text !== undefined;
  return (tree.kind === "action" ? [tree.code] : tree.items).every((part) => isWritten(part, seen));
}

/** The description of each of `exports` that is annotated as `Parser`. */
export function describe(exports: Iterable<string>, types: TypeReader): Map<string, Description> {
  const nodes = new Map<Type, { members: Map<string, Description>; kind: "node" }>();
  const unread: [Type, exported: string][] = [];
  const unions: Description[][] = [];
  const checked = new Set<TypeTree>();

  function leaf(tree: TypeTree, exported: string): Description {
    if (isWritten(tree, checked)) return { kind: "leaf", tree };
    throw new CompileError(
      `${exported} is annotated as Parser, so the compiled file must name the type ${types.obstacle}: export that type`,
    );
  }

  function branch(type: Type, exported: string): Description {
    const list = types.list(type);
    if (list) {
      const items = list.items.map((item) => branch(item, exported));
      if (list.kind === "union") unions.push(items);
      return { kind: list.kind, items };
    }
    if (!types.member(type, "kind")) return leaf(types.leaf(type), exported);
    if (!nodes.has(type)) {
      if (nodes.size > MOST_NODES)
        throw new CompileError(`the type of ${exported} is too large, or has no end`);
      nodes.set(type, { kind: "node", members: new Map() });
      unread.push([type, exported]);
    }
    return nodes.get(type)!;
  }

  const erased = [...exports].filter((name) => types.isErased(name));
  const roots = new Map(erased.map((name) => [name, branch(types.exported(name)!, name)]));
  for (const [type, exported] of unread)
    for (const key of [...LEAVES, "~fn", ...BRANCHES]) {
      const member = types.member(type, key);
      if (!member) continue;
      const description =
        BRANCHES.includes(key) ?
          branch(member, exported)
        : leaf(key === "~fn" ? types.tree(member) : types.leaf(member), exported);
      nodes.get(type)!.members.set(key, description);
    }
  for (const items of unions.toReversed()) items.sort(compare);
  return roots;
}
