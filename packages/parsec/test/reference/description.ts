// A grammar written down as calls of the public combinators, so that it can be both built and printed.

/** A call of a public function, a mention of a rule, a public value such as `end`, or plain JSON data. */
export type Term =
  | { readonly call: string; readonly args: readonly Term[] }
  | { readonly rule: number }
  | { readonly name: string }
  | { readonly data: unknown }
  | Code;

/** What cannot be written as calls: its source, with `$0`, `$1`… for the parts, and the same thing as a function. */
export interface Code {
  readonly source: string;
  readonly parts: readonly Term[];
  readonly make: (...parts: any[]) => unknown;
}

/** The rules of a grammar. Parsing starts with rule 0. */
export type Description = readonly Term[];

export const data = (value: unknown): Term => ({ data: value });
export const call = (name: string, ...args: Term[]): Term => ({ call: name, args });
export const code = (source: string, make: Code["make"], ...parts: Term[]): Term => ({ source, make, parts });

/** Builds the parser. `api` is the module that exports the combinators. */
export function build(rules: Description, api: Record<string, any>): any {
  function make(term: Term): unknown {
    if ("call" in term) return api[term.call](...term.args.map(make));
    if ("rule" in term) return api.lazy(() => parsers[term.rule]);
    if ("name" in term) return api[term.name];
    return "data" in term ? term.data : term.make(...term.parts.map(make));
  }
  const parsers: unknown[] = rules.map(make);
  return parsers[0];
}

/** Prints one `const` for each rule: `${prefix}0` is the parser. The combinators are read from `namespace`. */
export function print(rules: Description, prefix = "rule", namespace = "p"): string {
  function write(term: Term): string {
    if ("call" in term) return `${namespace}.${term.call}(${term.args.map(write).join(", ")})`;
    if ("rule" in term) return `${namespace}.lazy(() => ${prefix}${term.rule})`;
    if ("name" in term) return `${namespace}.${term.name}`;
    if ("data" in term) return JSON.stringify(term.data);
    return term.source.replace(/\$(\d)/g, (_, index) => write(term.parts[index]!));
  }
  return rules.map((rule, index) => `const ${prefix}${index} = ${write(rule)};`).join("\n");
}
