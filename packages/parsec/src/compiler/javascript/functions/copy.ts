// Copies the code of one of the author's functions, if the copy is sure to do the same. So it may use only globals, and
// variables that never change: functions that it calls, literals, the arguments of the helper that made it, and what can be
// imported. No other value is written out, since it could hold state, or differ from one load of the grammar to the next.
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "acorn";
import { analyze, type Reference, type Scope, type Variable } from "eslint-scope";
import type { Node } from "estree";
import { type Closure, closureOf } from "./closures.ts";
import { type Import, importedBy } from "./imports.ts";

/** Says why a function cannot be copied. */
export class NoCopy extends Error {}

/** An outer variable of a function, as it is used there. */
export interface Outer {
  /** Absent for a primitive that may have been computed while its module loaded. */
  readonly value?: unknown;
  /** If so, a copy of it would do. */
  readonly isCalled: boolean;
  readonly imported: Import | undefined;
}

export type CodeOf = (outer: Outer) => string | undefined;

/** What these mean depends on where the function is. */
const UNMOVABLE = ["ThisExpression", "Super", "MetaProperty", "ImportExpression"];

/** The names that a copy gets for its outer variables, which none of its own may hide; and those that see the surroundings. */
const RESERVED = /^(?:\$(?:fn|module)\d+|globalThis|eval|process)$/;

const scopesByScript = new Map<string, Scope[]>();

function scopesOf(script: string): Scope[] {
  if (!scopesByScript.has(script)) {
    const options = { ecmaVersion: "latest", sourceType: "module", ranges: true, locations: true } as const;
    let scopes: Scope[] = [];
    try {
      ({ scopes } = analyze(parse(script, options) as never, { ecmaVersion: 2022, sourceType: "module" }));
    } catch (thrown) {
      // A script may have syntax that a module may not.
      if (!(thrown instanceof SyntaxError)) throw thrown;
    }
    scopesByScript.set(script, scopes);
  }
  return scopesByScript.get(script)!;
}

/** The scope of the function with this code, on this line. A method has none, as its code starts before its node. */
function findScope(script: string, line: number, code: string): Scope | undefined {
  const found = scopesOf(script).filter(
    ({ type, block }) =>
      type === "function" &&
      block.loc!.start.line <= line &&
      line <= block.loc!.end.line &&
      script.slice(...block.range!) === code,
  );
  return found.length === 1 ? found[0] : undefined;
}

/** The parent of each node inside `root`. */
function parentsIn(root: Node): Map<Node, Node> {
  const parents = new Map<Node, Node>([[root, root]]);
  for (const node of parents.keys())
    for (const child of Object.values(node).flat() as (Node | null)[])
      if (child?.type) parents.set(child, node);
  return parents;
}

function isConstant({ defs, references }: Variable): boolean {
  return defs.length === 1 && references.every((reference) => !reference.isWrite() || reference.init);
}

function initialiserOf({ defs: [definition] }: Variable): Node | undefined {
  const node = definition!.node as Node;
  return node.type === "VariableDeclarator" && node.id.type === "Identifier" ?
      (node.init ?? undefined)
    : undefined;
}

/** A regex with the flag `g` or `y` has state. */
function isPlainLiteral(node: Node | undefined): node is Node {
  return node?.type === "Literal" && !("regex" in node && /[gy]/.test(node.regex.flags));
}

class Copier {
  readonly #closure: Closure;
  readonly #parents: Map<Node, Node>;
  readonly #codeOf: CodeOf;

  constructor(closure: Closure, root: Node, codeOf: CodeOf) {
    this.#closure = closure;
    this.#parents = parentsIn(root);
    this.#codeOf = codeOf;
  }

  textOf(node: Node): string {
    return this.#closure.script.slice(...node.range!);
  }

  /** The node that a use of an outer variable takes up, and the code to put there. */
  replacementFor({ identifier, resolved }: Reference): [Node, string] {
    const { name } = identifier;
    const node = identifier as Node;
    if (!resolved) {
      if (!(name in globalThis)) throw new NoCopy(`a function uses ${name}, which is not defined`);
      // The compiled module may have a `parseFloat` of its own.
      return [node, name.startsWith("parse") ? `globalThis.${name}` : name];
    }
    if (!isConstant(resolved)) throw new NoCopy(`a function uses ${name}, which may change`);
    const initialiser = initialiserOf(resolved);
    if (isPlainLiteral(initialiser)) return [node, `(${this.textOf(initialiser)})`];

    const { file, script, values } = this.#closure;
    const from = importedBy(resolved, script);
    const parent = this.#parents.get(node)!;
    const member =
      from && !from.name && parent.type === "MemberExpression" && !parent.computed && parent.property;
    const key = member && member.type === "Identifier" ? member.name : undefined;
    const used = key ? parent : node;
    const value: unknown = key ? Reflect.get(Object(values.get(name)) as object, key) : values.get(name);
    const isArgument = resolved.defs[0]!.type === "Parameter" && values.has(name);
    const exported = key ?? from?.name;
    const code = this.#codeOf({
      ...((isArgument || Object(value) === value) && { value }),
      isCalled: this.#isCalled(used),
      imported: from && exported ? { file, specifier: from.specifier, name: exported } : undefined,
    });
    if (!code) throw new NoCopy(`a function uses ${key ?? name}, which cannot be copied or imported`);
    return [used, code];
  }

  /** A loader writes the call of an import as `(0, module.name)()`. */
  #isCalled(node: Node): boolean {
    const parent = this.#parents.get(node)!;
    if (parent.type === "SequenceExpression") return this.#isCalled(parent);
    return parent.type === "CallExpression" && parent.callee === node;
  }

  isShorthand(node: Node): boolean {
    const parent = this.#parents.get(node)!;
    return parent.type === "Property" && parent.shorthand;
  }

  /** The printer indents each line, which would change a text that spans several. A loader writes `import.meta.url` as a text. */
  isMovable(): boolean {
    const folder = dirname(this.#closure.file);
    const places = [folder, pathToFileURL(folder).href];
    return ![...this.#parents.keys()].some((node) => {
      if (node.type === "Identifier") return RESERVED.test(node.name);
      if (node.type === "Literal" && places.some((place) => String(node.value).startsWith(place)))
        return true;
      const isText = node.type === "TemplateElement" || node.type === "Literal";
      return isText ? /[\n\r\u2028\u2029]/.test(this.textOf(node)) : UNMOVABLE.includes(node.type);
    });
  }
}

/** The code of a function, as an expression. Throws a `NoCopy` if it must stay where it is. */
export function copyFunction(fn: object, codeOf: CodeOf): string {
  const code = Function.prototype.toString.call(fn);
  const usesIn = (script: string, line: number): Reference[] => findScope(script, line, code)?.through ?? [];
  const closure = closureOf(fn, (script, line) =>
    usesIn(script, line).map(({ identifier }) => identifier.name),
  );
  const scope = closure && findScope(closure.script, closure.line, code);
  const copier = scope && new Copier(closure, scope.block as Node, codeOf);
  if (!closure || !scope || !copier?.isMovable())
    throw new NoCopy(
      `the function ${code.replace(/\s+/g, " ").replace(/(?<=^.{40}).+/, "…")} cannot be copied`,
    );

  const start = scope.block.range![0];
  const replacements = scope.through.map((use) => copier.replacementFor(use));
  let copy = code;
  for (const [node, replacement] of replacements.sort(([one], [other]) => other.range![0] - one.range![0])) {
    const key = copier.isShorthand(node) ? `${copier.textOf(node)}: ` : "";
    copy = copy.slice(0, node.range![0] - start) + key + replacement + copy.slice(node.range![1] - start);
  }
  return copy.replace(/[ \t]*\r?\n\s*/g, "\n");
}
