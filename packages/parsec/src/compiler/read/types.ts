// Questions about types, and types as trees.
import type Classic from "typescript";
import type { TypeTree } from "../automaton/expression.ts";
import type { Project, Type } from "./checker.ts";

/** `NoTruncation | InTypeAlias`, which are the same in every version. */
const IN_FULL = (1 | (1 << 23)) as Classic.TypeFormatFlags;

const STRINGS_AND_KEYS = /"(?:[^"\\]|\\.)*"|[\w$]+\??:/g;
const KEYWORDS =
  /\b(?:string|number|bigint|boolean|symbol|object|unknown|never|void|undefined|null|true|false|readonly|\d+n?)\b/g;

/** Whether a printed type has no name in it, and so means the same in any file. The printer writes `...` for what it skips. */
function standsAlone(text: string): boolean {
  const rest = text.replace(STRINGS_AND_KEYS, "").replace(KEYWORDS, "k");
  return /^(?:\bk\b|\.\.\.k|[-\s|&,;:?[\]{}()]|\.(?!\.))*$/.test(rest) && !/\ufffd/.test(text);
}

/** TypeScript 7 reports half of a surrogate pair as U+FFFD, and `Infinity` is not the name of a type. */
function isWritable(literal: string | number): boolean {
  return typeof literal === "string" ? !literal.includes("\ufffd") : Number.isFinite(literal);
}

export class TypeReader {
  readonly #project: Project;
  readonly #trees = new Map<Type, TypeTree>();
  /** The types that the module exports. */
  readonly #names = new Map<Type, string>();

  constructor(project: Project) {
    this.#project = project;
    const { checker, enums, exports } = project;
    for (const symbol of exports)
      if (symbol.flags & enums.SymbolFlags.Type && !this.#isGeneric(checker.getDeclaredTypeOfSymbol(symbol)))
        this.#names.set(checker.getDeclaredTypeOfSymbol(symbol), `$source.${symbol.name}`);
  }

  exported(name: string): Type | undefined {
    const symbol = this.#project.exports.find((each) => each.name === name);
    return symbol && this.#project.checker.getTypeOfSymbol(symbol);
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
      return { kind: "union", items: this.#project.membersOf(type).map((member) => this.tree(member)) };
    const items = this.elements(type);
    if (items) {
      // The value of a constant is a user's type, in which `readonly` matters.
      const isConstant = items.length === 2 && this.literal(items[0]) === "constant";
      return { kind: "tuple", items: items.map((item) => (isConstant ? this.#leaf(item) : this.tree(item))) };
    }
    const code = this.is(type, "Object") ? this.member(type, "~action") : undefined;
    return code ? { kind: "action", code: this.tree(code) } : this.#leaf(type);
  }

  #leaf(type: Type): TypeTree {
    const value = this.is(type, "EnumLike") ? undefined : this.literal(type);
    if (value !== undefined)
      return isWritable(value) ? { kind: "literal", value } : { kind: "other", text: undefined };
    return { kind: "other", text: this.#spell(type) };
  }

  /** A type as the compiled file can write it. */
  #spell(type: Type): string | undefined {
    const { checker } = this.#project;
    const text = checker.typeToString(type, undefined, IN_FULL);
    if (standsAlone(text)) return text;
    const name = this.#names.get(type) ?? this.#global(type, text);
    if (name) return name;
    const isOfType = /^OfType<.*>$/.test(text) && this.is(type, "Object") && this.member(type, "~takes");
    const parts =
      isOfType ? checker.getTypeArguments(type as Classic.TypeReference).slice(0, 1)
      : this.is(type, "Union") ? this.#project.membersOf(type)
      : [];
    const spelled = parts.map((part) => this.#spell(part));
    if (parts.length === 0 || spelled.includes(undefined)) return undefined;
    return isOfType ? `$.OfType<${spelled[0]}>` : spelled.join(" | ");
  }

  /** The name of a type such as `Date`. */
  #global(type: Type, name: string): string | undefined {
    const { checker, enums } = this.#project;
    const symbol = /^\w+$/.test(name) && checker.resolveName(name, undefined, enums.SymbolFlags.Type, false);
    return symbol && checker.getDeclaredTypeOfSymbol(symbol) === type ? `globalThis.${name}` : undefined;
  }

  #isGeneric(type: Type): boolean {
    return this.#project.checker.typeToString(type).includes("<");
  }
}
