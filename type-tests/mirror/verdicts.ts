// Asks a real compiler how each of many parses turned out, in one run. This is for a grammar that is given as source,
// such as a shipped one. The random grammars go through judge.ts.
import { check, type Compiler } from "../harness/index.ts";

/** A text, the source of a parser, and what the runtime made of them. */
export interface Case {
  /** Shown if the case disagrees. */
  readonly title: string;
  /** The name of a constant that `declarations` defines. */
  readonly parser: string;
  readonly text: string;
  /** The first value, or the error's message up to ", found". */
  readonly outcome: { readonly value: unknown } | { readonly message: string };
  /** Every value in order, if the checker is to list them too. */
  readonly all?: readonly unknown[] | undefined;
}

export interface Verdicts {
  /** How many cases the checker left to the runtime. */
  readonly fallbacks: string[];
  readonly disagreements: string[];
}

/** A value, written as its own exact type. */
export function typeOf(value: unknown): string {
  if (Array.isArray(value))
    return `[${value.map(typeOf).join(", ")}]${"groups" in value ? ` & { groups: ${typeOf(value.groups)} }` : ""}`;
  const anyOf = (values: Iterable<unknown>) => Array.from(values, typeOf).join(" | ");
  if (value instanceof Map) return `Map<${anyOf(value.keys())}, ${anyOf(value.values())}>`;
  if (value instanceof Set) return `Set<${anyOf(value)}>`;
  if (typeof value === "number" && !Number.isFinite(value)) return "number";
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}: ${typeOf(member)}`);
  return `{ ${members.join("; ")} }`;
}

// Each case is one assignment that fails unless the verdict is "agrees", so the compiler prints any other.
// Identity, unlike assignability, fails on `any` and `never`. It also tells a tuple that holds one object type
// twice from one that holds two equal ones, so `Flat` turns tuples into objects for a second try.
const PRELUDE = `import * as p from "twintype/parsec";
import type { Fn, Throw } from "twintype/types";
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
type Flat<T> = T extends object ? { [K in keyof T as T extends unknown[] ? Extract<K, \`\${number}\` | "length"> : K]: Flat<T[K]> } : T;
type Judge<Got, Want> = Same<Got, Want> extends true ? "agrees" : Same<Flat<Got>, Flat<Want>> extends true ? "agrees" : { got: Got };
type Fallback<Got, Value> = 0 extends 1 & Got ? { got: Got } : [Value] extends [Got] ? [Got] extends [Throw] ? { got: Got } : "fallback" : { got: Got };
type One<P, S extends string, Want, Value> = p.IsExact<P, S> extends true ? Judge<p.Parse<P, S>, Want> : Fallback<p.Parse<P, S>, Value>;
type All<P, S extends string, Want> = number extends p.ParseAll<P, S>["length"] ? "fallback" : Judge<p.ParseAll<P, S>, Want>;
type Covers<P, Value> = [Value] extends [p.Output<P>] ? "agrees" : { output: p.Output<P> };
`;

function assertions({ parser, text, outcome, all }: Case): string[] {
  const subject = `typeof ${parser}, ${JSON.stringify(text)}`;
  if ("message" in outcome) return [`One<${subject}, Throw<${JSON.stringify(outcome.message)}>, never>`];
  const value = typeOf(outcome.value);
  const first = [`One<${subject}, ${value}, ${value}>`, `Covers<typeof ${parser}, ${value}>`];
  return all ? [...first, `All<${subject}, ${typeOf(all)}>`] : first;
}

/** The message of a `ParseError`, as far as the checker writes it. */
export function messageOf(error: { message: string }): string {
  return error.message.slice(0, error.message.lastIndexOf(", found "));
}

export async function judge(
  compiler: Compiler,
  declarations: string,
  cases: readonly Case[],
): Promise<Verdicts> {
  const head = `${PRELUDE}${declarations}\n`;
  const firstLine = head.split("\n").length;
  const lines = cases.flatMap((item) => assertions(item).map((type) => ({ item, type })));
  const body = lines.map(({ type }, index) => `const _${index}: "agrees" = null! as ${type};`).join("\n");
  const { diagnostics } = await check(compiler, head + escapeSeparators(body));

  const fallbacks = new Set<string>();
  const disagreements: string[] = [];
  for (const { file, line, message } of diagnostics) {
    const found = file === "main.ts" ? lines[line - firstLine] : undefined;
    const title = found && `${found.item.title}\non ${JSON.stringify(found.item.text)}`;
    if (title && message.startsWith(`Type '"fallback"'`)) fallbacks.add(title);
    else
      disagreements.push(
        `${title ?? `${file}: ${head.split("\n")[line - 1]}`}\n${found?.type ?? ""}\n${message}`,
      );
  }
  return { fallbacks: [...fallbacks], disagreements };
}

/** The compiler counts these two as line breaks even inside a string, which would shift the lines of its errors. */
export function escapeSeparators(source: string): string {
  return source.replace(/[\u2028\u2029]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}
