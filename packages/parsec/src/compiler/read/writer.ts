// Writes a user's type as the compiled file can spell it. The compilers' own printers order the members of unions and
// objects each in their own way, and the file must be the same with all of them.
import type Classic from "typescript";
import { quoted, literally } from "../quoting.ts";
import type { Project, Type } from "./checker.ts";

/** `NoTruncation | InTypeAlias`, which are the same in every version. */
const IN_FULL = (1 | (1 << 23)) as Classic.TypeFormatFlags;

/** A type may hold itself, or double in size at each level. */
const DEEPEST = 50;
const LONGEST = 20_000;

/** TypeScript 7 reports half of a surrogate pair as U+FFFD, and `Infinity` is not the name of a type. */
export function isWritable(literal: string | number): boolean {
  return typeof literal === "string" ? !/[\p{Surrogate}\ufffd]/u.test(literal) : Number.isFinite(literal);
}

/** The library's types that a value may hold, each with a member that tells it from a user's of that name. */
const LIBRARY = new Map([
  ["OfType", "~takes"],
  ["Field", "fieldType"],
]);

class Unwritable extends Error {}

export class TypeWriter {
  readonly #project: Project;
  /** The types that the module exports. A generic interface is here with its own parameters. */
  readonly #names = new Map<Type, string>();
  readonly #written = new Map<Type, string>();
  readonly #open = new Set<Type>();
  /** The latest type that could not be written, for people. */
  obstacle = "";

  constructor(project: Project) {
    this.#project = project;
    const { checker, enums } = project;
    for (const [name, symbol] of project.exports)
      if (symbol.flags & enums.SymbolFlags.Type) {
        const type = checker.getDeclaredTypeOfSymbol(symbol);
        const isGenericAlias = symbol.flags & enums.SymbolFlags.TypeAlias && this.#parametersOf(symbol) > 0;
        if (!isGenericAlias && /^[\w$]+$/.test(name)) this.#names.set(type, `$source.${name}`);
      }
  }

  /** `undefined` if it holds a function, or an interface, a class or a cycle that the module does not export. */
  write(type: Type): string | undefined {
    try {
      return this.#write(type);
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      this.#open.clear();
      return undefined;
    }
  }

  #refuse(type: Type): never {
    this.obstacle = this.#project.checker.typeToString(type);
    throw new Unwritable();
  }

  #write(type: Type): string {
    const known = this.#written.get(type);
    if (known) return known;
    if (this.#open.has(type) || this.#open.size > DEEPEST) this.#refuse(type);
    this.#open.add(type);
    const text = this.#primitive(type) ?? this.#named(type) ?? this.#composed(type);
    if (text.length > LONGEST) this.#refuse(type);
    this.#open.delete(type);
    this.#written.set(type, text);
    return text;
  }

  #is(type: Type, ...flags: (keyof typeof Classic.TypeFlags)[]): boolean {
    return flags.some((flag) => type.flags & this.#project.enums.TypeFlags[flag]);
  }

  #primitive(type: Type): string | undefined {
    if (this.#is(type, "EnumLike")) return undefined;
    if (this.#is(type, "StringLiteral", "NumberLiteral")) {
      const { value } = type as Classic.StringLiteralType | Classic.NumberLiteralType;
      if (!isWritable(value)) this.#refuse(type);
      return typeof value === "string" ? quoted(value) : String(value);
    }
    if (this.#is(type, "Boolean")) return "boolean";
    const isKeyword =
      this.#is(type, "String", "Number", "BigInt", "BigIntLiteral", "BooleanLiteral", "ESSymbol") ||
      this.#is(type, "Any", "Unknown", "Never", "Void", "Undefined", "Null", "NonPrimitive");
    return isKeyword ? this.#project.checker.typeToString(type) : undefined;
  }

  #named(type: Type): string | undefined {
    const { checker, enums } = this.#project;
    if (this.#names.has(type)) return this.#names.get(type);
    const symbol = type.getSymbol();
    if (!symbol || checker.isArrayType(type)) return undefined;
    if (symbol.flags & enums.SymbolFlags.EnumMember) {
      const whole = this.#names.get(checker.getBaseTypeOfLiteralType(type)) ?? this.#refuse(type);
      return `(typeof ${whole})[${quoted(symbol.name)}]`;
    }
    if (!(symbol.flags & (enums.SymbolFlags.Interface | enums.SymbolFlags.Class))) return undefined;
    const name = this.#names.get(checker.getDeclaredTypeOfSymbol(symbol)) ?? this.#foreign(symbol, type);
    // The type of a class itself has that symbol too.
    if (!name || this.#isCallable(type)) this.#refuse(type);
    const given = this.#argumentsOf(type).slice(0, this.#parametersOf(symbol));
    return given.length > 0 ? `${name}<${given.map((part) => this.#write(part)).join(", ")}>` : name;
  }

  #parametersOf(symbol: Classic.Symbol): number {
    const declaration = this.#project.declarationOf(symbol) as Classic.InterfaceDeclaration | undefined;
    return declaration?.typeParameters?.length ?? 0;
  }

  #argumentsOf(type: Type): readonly Type[] {
    const { checker, enums } = this.#project;
    const isReference = (type as Classic.ObjectType).objectFlags & enums.ObjectFlags.Reference;
    return isReference ? checker.getTypeArguments(type as Classic.TypeReference) : [];
  }

  /** The name of a type such as `Date`, or of one of the library's. */
  #foreign(symbol: Classic.Symbol, type: Type): string | undefined {
    const { checker } = this.#project;
    const { name } = symbol;
    const global = this.#project.globalType(name);
    if (global && checker.getDeclaredTypeOfSymbol(global) === checker.getDeclaredTypeOfSymbol(symbol))
      return `globalThis.${name}`;
    return LIBRARY.has(name) && checker.getPropertyOfType(type, LIBRARY.get(name)!) ? `$.${name}` : undefined;
  }

  #isCallable(type: Type): boolean {
    return type.getCallSignatures().length + type.getConstructSignatures().length > 0;
  }

  #composed(type: Type): string {
    const project = this.#project;
    if (this.#is(type, "Union")) return this.#union(project.membersOf(type));
    if (this.#is(type, "Intersection"))
      return project
        .membersOf(type)
        .map((member) => this.#write(member))
        .join(" & ");
    if (this.#is(type, "TemplateLiteral")) {
      const { texts } = type as Classic.TemplateLiteralType;
      if (!texts.every(isWritable)) this.#refuse(type);
      const holes = project.membersOf(type).map((hole) => `\${${this.#write(hole)}}`);
      return `\`${texts.map((text, at) => literally(text) + (holes[at] ?? "")).join("")}\``;
    }
    if (!this.#is(type, "Object") || this.#isCallable(type)) this.#refuse(type);
    if (project.checker.isTupleType(type)) return this.#tuple(type);
    if (!project.checker.isArrayType(type)) return this.#object(type);
    const modifier = type.getSymbol()!.name === "ReadonlyArray" ? "readonly " : "";
    return `${modifier}(${this.#write(this.#argumentsOf(type)[0]!)})[]`;
  }

  #union(members: readonly Type[]): string {
    const texts = members.map((member) => this.#write(member)).sort();
    return texts.join(" | ") || "never";
  }

  /** Under `exactOptionalPropertyTypes`, what may be absent has an `undefined` of its own, which is not written. */
  #optional(type: Type): string {
    const members =
      this.#is(type, "Union") && !this.#names.has(type) ? this.#project.membersOf(type) : [type];
    const undefinedType = this.#project.checker.getUndefinedType();
    return this.#union(
      members.filter((member) => member === undefinedType || !this.#is(member, "Undefined")),
    );
  }

  #tuple(type: Type): string {
    const { enums } = this.#project;
    const { elementFlags, readonly } = this.#project.targetOf(type) as Classic.TupleType;
    const items = this.#argumentsOf(type);
    const elements = elementFlags.map((flags, at) => {
      if (flags & enums.ElementFlags.Optional) return `(${this.#optional(items[at]!)})?`;
      return flags & enums.ElementFlags.Rest ? `...(${this.#write(items[at]!)})[]` : this.#write(items[at]!);
    });
    return `${readonly ? "readonly " : ""}[${elements.join(", ")}]`;
  }

  #object(type: Type): string {
    const { checker, enums } = this.#project;
    const signatures = checker.getIndexInfosOfType(type).map((signature) => {
      const head = `${signature.isReadonly ? "readonly " : ""}[key: ${this.#write(signature.keyType)}]`;
      return `${head}: ${this.#write(this.#project.valuesOf(signature))}`;
    });
    const properties = checker.getPropertiesOfType(type).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const members = properties.map((property) => {
      const head = `${this.#project.isReadonly(property) ? "readonly " : ""}${this.#key(property, type)}`;
      const value = checker.getTypeOfSymbol(property);
      const isOptional = property.flags & enums.SymbolFlags.Optional;
      return isOptional ? `${head}?: ${this.#optional(value)}` : `${head}: ${this.#write(value)}`;
    });
    return `{ ${[...signatures.sort(), ...members].join("; ")} }`;
  }

  #key({ name, escapedName }: Classic.Symbol, owner: Type): string {
    const isSymbol = /^__[@#]/.test(escapedName as string);
    if (isSymbol || !isWritable(name)) this.#refuse(owner);
    if (String(Number(name)) !== name || !Number.isFinite(Number(name))) return quoted(name);
    // `keyof` tells 0 from "0", and only the compiler's printer says which it is.
    const printed = this.#project.checker.typeToString(owner, undefined, IN_FULL);
    return printed.includes(`"${name}":`) || printed.includes(`"${name}"?:`) ? quoted(name) : `[${name}]`;
  }
}
