// Questions about types, and types as trees.
import type Classic from "typescript";
import type { TypeTree } from "../automaton/expression.ts";
import type { Project, Type } from "./checker.ts";
import { isWritable, TypeWriter } from "./writer.ts";

/** An order that is the same with every compiler, as that of a union's members is not. */
export function compareTrees(one: TypeTree, other: TypeTree): number {
  if (one === other) return 0;
  const head = (tree: TypeTree): string =>
    `${tree.kind} ${
      tree.kind === "literal" ? JSON.stringify(tree.value)
      : tree.kind === "other" ? tree.text
      : ""
    }`;
  if (head(one) !== head(other)) return head(one) < head(other) ? -1 : 1;
  const partsOf = (tree: TypeTree): readonly TypeTree[] =>
    tree.kind === "action" ? [tree.code]
    : "items" in tree ? tree.items
    : [];
  const [left, right] = [partsOf(one), partsOf(other)];
  return (
    left.length - right.length || left.reduce((order, part, at) => order || compareTrees(part, right[at]!), 0)
  );
}

export class TypeReader {
  readonly #project: Project;
  readonly #writer: TypeWriter;
  readonly #trees = new Map<Type, TypeTree>();

  constructor(project: Project) {
    this.#project = project;
    this.#writer = new TypeWriter(project);
  }

  /** The latest type that a tree has no text for. */
  get obstacle(): string {
    return this.#writer.obstacle;
  }

  /** The type of an export, as it was before any annotation erased it. */
  exported(name: string): Type | undefined {
    const { checker, exports } = this.#project;
    const [symbol, value] = [exports.get(name), this.#erasedValue(name)];
    return value ? checker.getTypeAtLocation(value) : symbol && checker.getTypeOfSymbol(symbol);
  }

  /** Whether an export is a constant that is annotated as a plain `Parser`, which says nothing of it. */
  isErased(name: string): boolean {
    return this.#erasedValue(name) !== undefined;
  }

  #erasedValue(name: string): Classic.Expression | undefined {
    const symbol = this.#project.exports.get(name);
    const declaration =
      symbol && (this.#project.declarationOf(symbol) as Classic.VariableDeclaration | undefined);
    if (!symbol || !declaration?.type) return undefined;
    const type = this.#project.checker.getTypeOfSymbol(symbol);
    const isPlain = this.#project.checker.typeToString(type) === "Parser<unknown>";
    return isPlain ? declaration?.initializer : undefined;
  }

  member(type: Type | undefined, key: string): Type | undefined {
    const symbol = type && this.#project.checker.getPropertyOfType(type, key);
    return symbol && this.#project.checker.getTypeOfSymbol(symbol);
  }

  is(type: Type | undefined, flag: keyof typeof Classic.TypeFlags): boolean {
    return type !== undefined && (type.flags & this.#project.enums.TypeFlags[flag]) !== 0;
  }

  /** The value of a string or a number literal. */
  literal(type: Type | undefined): string | number | undefined {
    const isLiteral = this.is(type, "StringLiteral") || this.is(type, "NumberLiteral");
    return isLiteral ? (type as Classic.StringLiteralType | Classic.NumberLiteralType).value : undefined;
  }

  /** The elements of a tuple whose length is known. */
  elements(type: Type | undefined): readonly Type[] | undefined {
    const { checker } = this.#project;
    if (!type || !this.is(type, "Object") || !checker.isTupleType(type)) return undefined;
    const length = this.literal(this.member(type, "length"));
    if (length === undefined) return undefined;
    return checker.getTypeArguments(type as Classic.TypeReference).slice(0, Number(length));
  }

  /** The parts of a union, a tuple or an array. */
  list(type: Type): { kind: "union" | "tuple" | "array"; items: readonly Type[] } | undefined {
    const { checker } = this.#project;
    if (this.is(type, "Union")) return { kind: "union", items: this.#project.membersOf(type) };
    const items = this.elements(type);
    if (items) return { kind: "tuple", items };
    if (!checker.isArrayType(type) && !checker.isTupleType(type)) return undefined;
    return { kind: "array", items: checker.getTypeArguments(type as Classic.TypeReference) };
  }

  tree(type: Type): TypeTree {
    if (!this.#trees.has(type)) {
      // A type that holds itself is met again before it is read.
      this.#trees.set(type, { kind: "other", text: undefined });
      this.#trees.set(type, this.#readTree(type));
    }
    return this.#trees.get(type)!;
  }

  #readTree(type: Type): TypeTree {
    if (this.is(type, "Union") && !this.is(type, "Boolean") && !this.is(type, "EnumLike"))
      return {
        kind: "union",
        items: this.#project
          .membersOf(type)
          .map((member) => this.tree(member))
          .sort(compareTrees),
      };
    const items = this.elements(type);
    if (items) {
      // The value of a constant is a user's type, in which `readonly` matters.
      const isConstant = items.length === 2 && this.literal(items[0]) === "constant";
      return { kind: "tuple", items: items.map((item) => (isConstant ? this.leaf(item) : this.tree(item))) };
    }
    const code = this.is(type, "Object") ? this.member(type, "~action") : undefined;
    return code ? { kind: "action", code: this.tree(code) } : this.leaf(type);
  }

  /** A type that is not taken apart. */
  leaf(type: Type): TypeTree {
    const value = this.is(type, "EnumLike") ? undefined : this.literal(type);
    if (value !== undefined && isWritable(value)) return { kind: "literal", value };
    return { kind: "other", text: this.#writer.write(type) };
  }
}
