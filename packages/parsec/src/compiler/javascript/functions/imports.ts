// What a function's module imports, the compiled module can import too.
import { dirname, resolve } from "node:path";
import type { Variable } from "eslint-scope";
import type { Node } from "estree";
import { quoted } from "../../types/aliases.ts";

/** A named import, as `file` has it. */
export interface Import {
  readonly file: string;
  readonly specifier: string;
  readonly name: string;
}

/** How the loaders that turn a module into a script write an import. */
const LOADED =
  /^(?:\w+\()?(?:await )?(?:jitiImport|require|__vite_ssr_import__)\(["']([^"'\\]+)["'][^()]*\)\)?$/;

/** The module that a variable comes from, if it is an import. With no `name`, the variable is the whole module. */
export function importedBy(
  { defs: [definition] }: Variable,
  script: string,
): { specifier: string; name?: string } | undefined {
  const node = definition!.node as Node;
  if (definition!.type === "ImportBinding") {
    const specifier = String(definition!.parent.source.value);
    if (node.type === "ImportNamespaceSpecifier") return { specifier };
    return {
      specifier,
      name:
        node.type === "ImportSpecifier" && node.imported.type === "Identifier" ?
          node.imported.name
        : "default",
    };
  }
  const isNamed = node.type === "VariableDeclarator" && node.id.type === "Identifier";
  const specifier = isNamed && node.init ? LOADED.exec(script.slice(...node.init.range!))?.[1] : undefined;
  return specifier === undefined ? undefined : { specifier };
}

/** The imports of one compiled module. */
export class Imports {
  readonly #folder: string;
  readonly #specifierOf: (path: string) => string;
  readonly #specifiers: string[] = [];

  /** `file` is the grammar's module. `specifierOf` says how the compiled module names a path. */
  constructor(file: string, specifierOf: (path: string) => string) {
    this.#folder = dirname(file);
    this.#specifierOf = specifierOf;
  }

  /** Loaders differ on a default export. A package that a file elsewhere imports may not be found from here. */
  codeOf({ file, specifier, name }: Import): string | undefined {
    const isRelative = /^\.\.?\//.test(specifier);
    if (name === "default" || !(isRelative || file.startsWith(this.#folder))) return undefined;
    const own = isRelative ? this.#specifierOf(resolve(dirname(file), specifier)) : specifier;
    if (!this.#specifiers.includes(own)) this.#specifiers.push(own);
    return `$module${this.#specifiers.indexOf(own)}[${quoted(name)}]`;
  }

  /** The statements for those that `code` uses. */
  statementsFor(code: string): string[] {
    return this.#specifiers.flatMap((specifier, index) =>
      code.includes(`$module${index}[`) ? [`import * as $module${index} from ${quoted(specifier)};`] : [],
    );
  }
}
