// Writes down what the engine did with a text, as claims for the compiler to judge.
import * as p from "../../packages/parsec/src/index.ts";
import {
  CONTEXT_DECLARATIONS,
  messageOf,
  printTerm,
  type Sample,
  TWIN_DECLARATIONS,
  VAGUE_DECLARATIONS,
} from "../../packages/parsec/test/reference/index.ts";
import { typeOf } from "./verdicts.ts";

/** A type that is "exact", "wider" or "fallback" if the law holds, and otherwise shows what the checker said. */
export interface Claim {
  /** The type or entry point that it is about. */
  readonly about: string;
  readonly type: string;
  /** A call whose result the type reads, as `result`. */
  readonly call?: string;
}

// Identity, unlike assignability, fails on `any` and `never`. It also tells a tuple that holds one object type
// twice from one that holds two equal ones, and minds `readonly`, so `Flat` levels both for a second try.
export const PRELUDE = `import * as p from "twintype/parsec";
import type { Fn, Throw } from "twintype/types";${VAGUE_DECLARATIONS}${TWIN_DECLARATIONS}${CONTEXT_DECLARATIONS}
type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
type Flat<T> = T extends object ? { -readonly [K in keyof T as T extends readonly unknown[] ? Extract<K, \`\${number}\` | "length"> : \`\${K & (string | number)}\`]: Flat<T[K]> } : T;
type Fits<Got, Value, Verdict> = 0 extends 1 & Got ? { got: Got } : [Value] extends [Got] ? Verdict : { got: Got };
type Judge<Got, Value> = Same<Got, Value> extends true ? "exact" : [Value] extends [Got] ? 0 extends 1 & Got ? { got: Got } : Same<Flat<Got>, Flat<Value>> extends true ? "exact" : "wider" : { got: Got };
type Accepted<IsExact, Got, Value> = IsExact extends true ? Judge<Got, Value> : Fits<Got, Value, "fallback">;
type Refused<IsExact, Got, Message extends string> = IsExact extends true ? Same<Got, Throw<Message>> extends true ? "exact" : { got: Got } : 0 extends 1 & Got ? { got: Got } : [Got] extends [Throw] ? { got: Got } : "fallback";
type Listed<Got extends { length: number }, Values> = number extends Got["length"] ? Fits<Got, Values, "fallback"> : Judge<Got, Values>;
type Covers<Output, Value> = unknown extends Output ? "fallback" : Fits<Output, Value, "exact">;
type Passes<Checked, Text, Wanted> = ([Text] extends [Checked] ? true : false) extends Wanted ? "exact" : { got: Checked };
type ValueOf<Result> = Result extends { ok: true; value: infer Value } ? Value : never;
type ItemOf<Values> = Values extends Iterable<infer Value> ? Value : never;
`;

/** The checker lists at most a hundred parses, and long lists only slow the test. */
const MOST_PARSES = 12;
/** The compiler cannot compare types that are much deeper. */
const DEEPEST_VALUE = 24;

function depthOf(value: unknown): number {
  return typeof value === "object" && value !== null ?
      1 + Math.max(0, ...Object.values(value).map(depthOf))
    : 0;
}

function firstParses(parser: any, text: string, options: p.ParseOptions): unknown[] | undefined {
  const values: unknown[] = [];
  try {
    for (const value of p.parseAll(parser, text, options))
      if (values.push(value) > MOST_PARSES) return undefined;
  } catch (error) {
    if (error instanceof p.ParseError) return undefined;
    throw error;
  }
  return values;
}

/**
 * The claims about one text. `parser` and `context` are the sample's, built. Each entry point beyond `parse` is a
 * parse of its own in the checker, so they take turns, unless `turn` is `undefined`.
 */
export function claimsOf(
  sample: Sample,
  parser: any,
  context: unknown,
  text: string,
  turn?: number,
): Claim[] {
  const options = { context, maxSteps: 50_000 } as p.ParseOptions;
  const literal = JSON.stringify(text);
  const subject = `typeof rule0, ${literal}${sample.context ? ", typeof context" : ""}`;
  const invoke = (entry: string) => `p.${entry}(rule0, ${literal}${sample.context ? ", { context }" : ""})`;
  const hasTurn = (index: number) => turn === undefined || turn % 6 === index;
  const claims: Claim[] = [];
  function claim(about: string, value: unknown, type: (value: string) => string, call?: string): void {
    if (depthOf(value) <= DEEPEST_VALUE)
      claims.push({ about, type: type(typeOf(value)), ...(call && { call }) });
  }

  const result = p.safeParse(parser, text, options);
  if (!result.ok && /maxSteps|maxDepth/.test(result.error.hint ?? "")) return [];
  const isExact = `p.IsExact<${subject}>`;
  if (result.ok) {
    claim("Parse", result.value, (value) => `Accepted<${isExact}, p.Parse<${subject}>, ${value}>`);
    claim("Output", result.value, (value) => `Covers<p.Output<typeof rule0>, ${value}>`);
    if (hasTurn(0))
      claim("parse", result.value, (value) => `Fits<typeof result, ${value}, "exact">`, invoke("parse"));
    if (hasTurn(1))
      claim(
        "safeParse",
        result.value,
        (value) => `Fits<ValueOf<typeof result>, ${value}, "exact">`,
        invoke("safeParse"),
      );
  } else {
    claim(
      "Parse",
      messageOf(result.error),
      (message) => `Refused<${isExact}, p.Parse<${subject}>, ${message}>`,
    );
    if (hasTurn(0))
      claim(
        "Checked",
        text,
        (text) => `Passes<p.Checked<${subject}>, ${text}, ${isExact} extends true ? false : true>`,
      );
  }

  const all = hasTurn(2) && firstParses(parser, text, options);
  if (all) claim("ParseAll", all, (values) => `Listed<p.ParseAll<${subject}>, ${values}>`);
  if (all && all.length > 0)
    claim(
      "parseAll",
      all,
      (values) => `Fits<ItemOf<typeof result>, ${values}[number], "exact">`,
      invoke("parseAll"),
    );

  const prefix = hasTurn(3) && p.parsePrefix(parser, text, options);
  if (prefix && prefix.ok)
    claim(
      "parsePrefix",
      prefix.value,
      (value) => `Judge<ValueOf<typeof result>, ${value}>`,
      invoke("parsePrefix"),
    );
  const later = hasTurn(4) && text && p.parsePrefix(parser, text, { ...options, start: 1 });
  if (later && later.ok) {
    const start = ["1", "1 as number", "on ? 1 : 0", "on ? 1 : undefined"][text.length % 4];
    const call = `p.parsePrefix(rule0, ${literal}, { start: ${start}${sample.context ? ", context" : ""} })`;
    claim("start", later.value, (value) => `Fits<ValueOf<typeof result>, ${value}, "exact">`, call);
  }

  const recovered = (!result.ok || hasTurn(5)) && p.parseRecovering(parser, text, options).value;
  if (recovered)
    claim(
      "parseRecovering",
      recovered,
      (value) => `Covers<typeof result.value, ${value}>`,
      invoke("parseRecovering"),
    );
  return claims;
}

/** The declaration of the sample's context, which the claims refer to. */
export const contextOf = ({ context }: Sample): string[] =>
  context ? [`const context = ${printTerm(context)};`] : [];
