// The type aliases of one declaration file. In that file, `$` is the library
// (../../compiled.ts), `$source` is the grammar's module, and every alias starts with `$`.
import { literally } from "../quoting.ts";

export { literally, quoted } from "../quoting.ts";

/** A template literal type: `text`, and then each of `types` as a placeholder. */
export function template(text: string, ...types: string[]): string {
  return `\`${literally(text)}${types.map((type) => `\${${type}}`).join("")}\``;
}

/**
 * A conditional type on a text. In a true branch the compiler narrows the type that was tested, and so repeats the test
 * at each use of it. Testing a copy avoids that.
 */
export function when(text: string, pattern: string, yes: string, no: string): string {
  const isReused = /^\w+$/.test(text) ? new RegExp(`\\b${text}\\b`).test(yes) : yes.includes(text);
  return `${isReused ? `$.Copy<${text}>` : text} extends ${pattern} ? ${yes} : ${no}`;
}

/**
 * The same type, as the body of an alias that it does not take the name of. Hovers then show an object by its members,
 * and the compiler does not count a conditional type's tail calls towards its limit of 1,000.
 */
export function nameless(type: string): string {
  return `(${type}) | never`;
}

/**
 * Gives a constraint to each parameter of an alias that stands in a template, is indexed or is spread. The printed types
 * must pass a check, since a build drops `@ts-nocheck` from their declarations.
 */
function constrained(definition: string): string {
  return definition.replace(/^<[^>]*>/, (list) =>
    list.replace(/\b[A-Z]\d*\b/g, (name) => {
      const isUsed = new RegExp(`\\$\\{${name}\\}|\\b${name}\\[|\\.\\.\\.${name}\\b`).test(definition);
      return isUsed ? `${name} extends $.Trusted<${name}>` : name;
    }),
  );
}

/** In a pattern, matches a string so that it is skipped. */
export const STRING: string = String.raw`"(?:[^"\\]|\\.)*"|\x60(?:[^\x60\\]|\\.)*\x60`;

/**
 * Writes `$.First` as `$First`, and gives the names to import. For each parameter of each conditional type, TypeScript 5.9
 * and 6 look up every qualified name in it anew, which took a fifth of the time of a first literal.
 */
export function withPlainNames(text: string): { text: string; imports: string[] } {
  const names = new Set<string>();
  const plain = text.replace(new RegExp(String.raw`${STRING}|\$\.(\w+)`, "g"), (match, name?: string) => {
    if (name) names.add(name);
    return name ? `$${name}` : match;
  });
  return { text: plain, imports: [...names].sort().map((name) => `${name} as $${name}`) };
}

const NAME = /\$[A-Z][a-z]+\d+/g;

export class Aliases {
  readonly #names = new Map<unknown, string>();
  readonly #definitions = new Map<string, string>();
  readonly #undefined: (() => void)[] = [];

  /** The name of the alias for `key`. `define` gives what follows the name. It is called later, so it may recur. */
  named(kind: Capitalize<string>, key: unknown, define: (name: string) => string): string {
    const fullKey = typeof key === "string" ? kind + key : key;
    const known = this.#names.get(fullKey);
    if (known) return known;
    const name = `$${kind}${this.#names.size}`;
    this.#names.set(fullKey, name);
    this.#undefined.push(() => this.#definitions.set(name, define(name)));
    return name;
  }

  /** An alias with no parameters. The compiler never instantiates a union that has one. */
  constant(kind: Capitalize<string>, type: string): string {
    return this.named(kind, type, () => ` = ${type}`);
  }

  /** The declarations of the aliases that `text` needs. */
  declarationsFor(text: string): string[] {
    for (const define of this.#undefined) define();
    const needed = new Set(text.match(NAME));
    for (const name of needed)
      for (const other of this.#definitions.get(name)?.match(NAME) ?? []) needed.add(other);
    return [...this.#definitions].flatMap(([name, rest]) =>
      needed.has(name) ? [`type ${name}${constrained(rest)};`] : [],
    );
  }
}
