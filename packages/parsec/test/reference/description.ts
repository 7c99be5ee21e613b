// A grammar written down as calls of the public API. One description can be built with the product, built with the
// reference parser, printed for the compiler, and shrunk.

export type Term = Form & {
  /** The product may refuse this part of an action. Anything else that it refuses is a violation. */
  readonly isDoubtful?: true;
  /** The member of a stand-in that it uses, such as "text.slice". */
  readonly member?: string;
};

type Form =
  | { readonly call: string; readonly args: readonly Term[]; readonly typeArgument?: string }
  /** A mention of a rule, by its index. `bare` leaves out the call of `lazy`. */
  | { readonly rule: number; readonly bare?: boolean }
  /** An export that is not called, such as `end`. */
  | { readonly name: string }
  /** Anything that JSON can write, or `undefined`. */
  | { readonly data: unknown }
  | { readonly list: readonly Term[] }
  | { readonly record: Readonly<Record<string, Term>> }
  /** `...term`, among arguments or in a list. */
  | { readonly spread: Term }
  /** An arrow function. A parameter may be a pattern. */
  | { readonly parameters: readonly string[]; readonly body: Term }
  | { readonly variable: string }
  /** Plain JavaScript inside an arrow function, with `$0`, `$1`… for the parts. It may read `p` and `on`. */
  | { readonly source: string; readonly parts: readonly Term[] }
  | Code;

/** Any other expression: its source, with `$0`, `$1`… for the parts, and the same thing as a function of them. */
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

export const script = (source: string, ...parts: Term[]): Term => ({ source, parts });
export const doubtful = (term: Term): Term => ({ ...term, isDoubtful: true });

export function childrenOf(term: Term): readonly Term[] {
  if ("call" in term) return term.args;
  if ("list" in term) return term.list;
  if ("record" in term) return Object.values(term.record);
  if ("spread" in term) return [term.spread];
  if ("body" in term) return [term.body];
  return "parts" in term ? term.parts : [];
}

export function withChildren(term: Term, children: readonly Term[]): Term {
  if ("call" in term) return { ...term, args: children };
  if ("list" in term) return { ...term, list: children };
  if ("spread" in term) return { spread: children[0]! };
  if ("body" in term) return { ...term, body: children[0]! };
  if ("parts" in term) return { ...term, parts: children };
  if (!("record" in term)) return term;
  return { record: Object.fromEntries(Object.keys(term.record).map((key, at) => [key, children[at]!])) };
}

/** The term and all the terms inside it. */
export function termsIn(term: Term): Term[] {
  return [term, ...childrenOf(term).flatMap(termsIn)];
}

/** Whether the product may refuse the grammar. */
export const isDoubtful = (rules: Description): boolean =>
  rules.flatMap(termsIn).some((term) => term.isDoubtful);

/** The grammar that starts at `start`, with only the rules that it reaches. */
export function startingAt(start: number, rules: Description): Description {
  const kept = [start];
  for (const index of kept)
    for (const term of termsIn(rules[index]!))
      if ("rule" in term && !kept.includes(term.rule)) kept.push(term.rule);
  const renumber = (term: Term): Term =>
    "rule" in term ?
      { ...term, rule: kept.indexOf(term.rule) }
    : withChildren(term, childrenOf(term).map(renumber));
  return kept.map((index) => renumber(rules[index]!));
}

/** The function that a user would have written, since the probe reads its source. Each `Code` in it is called. */
function functionOf(term: Term, api: Record<string, any>): unknown {
  const codes: Code["make"][] = [];
  function withoutTypes(term: Term): Term {
    const parts = childrenOf(term).map(withoutTypes);
    if ("call" in term) return call(term.call, ...parts);
    if (!("make" in term)) return withChildren(term, parts);
    return script(
      `codes[${codes.push(term.make) - 1}](${parts.map((_, index) => `$${index}`).join()})`,
      ...parts,
    );
  }
  const source = `"use strict"; return ${printTerm(withoutTypes(term))}`;
  return new Function("p", "on", "codes", source)(api, true, codes);
}

/** Builds the parser. `api` is the module that exports the combinators. */
export function build(rules: Description, api: Record<string, any>): any {
  function makeAll(terms: readonly Term[]): unknown[] {
    return terms.flatMap((term) => ("spread" in term ? (make(term.spread) as unknown[]) : [make(term)]));
  }
  function make(term: Term): unknown {
    if ("call" in term) return api[term.call](...makeAll(term.args));
    if ("rule" in term) return term.bare ? () => parsers[term.rule] : api.lazy(() => parsers[term.rule]);
    if ("name" in term) return api[term.name];
    if ("data" in term) return structuredClone(term.data);
    if ("body" in term) return functionOf(term, api);
    const parts = makeAll(childrenOf(term));
    if ("record" in term)
      return Object.fromEntries(Object.keys(term.record).map((key, at) => [key, parts[at]]));
    return "make" in term ? term.make(...parts) : parts;
  }
  const parsers: unknown[] = rules.map((rule) => make(rule));
  return parsers[0];
}

/** A term as TypeScript. The exports are read from `p`, and the rules are `rule0`, `rule1`… */
export function printTerm(term: Term): string {
  const parts = childrenOf(term).map(printTerm);
  if ("call" in term)
    return `p.${term.call}${term.typeArgument ? `<${term.typeArgument}>` : ""}(${parts.join(", ")})`;
  if ("rule" in term) return term.bare ? `(() => rule${term.rule})` : `p.lazy(() => rule${term.rule})`;
  if ("name" in term) return `p.${term.name}`;
  if ("data" in term) return JSON.stringify(term.data) ?? "undefined";
  if ("list" in term) return `[${parts.join(", ")}]`;
  if ("spread" in term) return `...${parts[0]}`;
  if ("variable" in term) return term.variable;
  if ("body" in term) return `(${term.parameters.join(", ")}) => (${parts[0]})`;
  if ("source" in term) return term.source.replace(/\$(\d+)/g, (_, index) => parts[index]!);
  const fields = Object.keys(term.record).map((key, at) => `${key}: ${parts[at]}`);
  return `{ ${fields.join(", ")} }`;
}

/** Prints one `const` for each rule: `rule0` is the parser. */
export function print(rules: Description): string {
  return rules.map((rule, index) => `const rule${index} = ${printTerm(rule)};`).join("\n");
}
