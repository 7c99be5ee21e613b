// Writes down what the engine did with a text, as claims for the compiler to judge. prelude.ts has their types.
import * as p from "../../packages/parsec/src/index.ts";
import {
  isComparable,
  messageOf,
  printTerm,
  type Sample,
  termsIn,
  type Verdict,
} from "../../packages/parsec/test/reference/index.ts";
import { typeOf } from "./verdicts.ts";

export interface Claim {
  /** The type or entry point that it is about. */
  readonly about: string;
  readonly type: string;
  /** A call whose result the type reads, as `result`. */
  readonly call?: string | undefined;
}

/** One text, and a sample's grammar and context as the product built them. */
export interface Trial {
  readonly sample: Sample;
  readonly parser: any;
  readonly context: unknown;
  readonly text: string;
  readonly verdict: Verdict | undefined;
  /** Whether `rule0` is what `twintype compile` made of the grammar. */
  readonly isCompiled: boolean;
}

/** The checker lists at most a hundred parses, and long lists only slow the test. */
const MOST_PARSES = 12;
/** The compiler cannot compare types that are much deeper. */
const DEEPEST_VALUE = 24;
/** A value that shares its parts can be far larger when it is written out. */
const LONGEST_VALUE = 20_000;

function depthOf(value: unknown): number {
  return typeof value === "object" && value !== null ?
      1 + Math.max(0, ...Object.values(value).map(depthOf))
    : 0;
}

function claim(about: string, value: unknown, type: (value: string) => string, call?: string): Claim[] {
  if (!isComparable(value)) return [];
  const written = typeOf(value);
  return depthOf(value) <= DEEPEST_VALUE && written.length <= LONGEST_VALUE ?
      [{ about, type: type(written), call }]
    : [];
}

const callsOf = ({ rules }: Sample, name: string) =>
  rules.flatMap(termsIn).filter((term) => "call" in term && term.call === name);

/** The declaration of the sample's context, which the claims refer to. */
export const contextOf = ({ context }: Sample): string[] =>
  context ? [`const context = ${printTerm(context)};`] : [];

/** What the claims about one trial have in common. */
function prepare(trial: Trial) {
  const { sample, parser, text, context } = trial;
  const options = { context, maxSteps: 50_000 };
  const literal = JSON.stringify(text);
  const typeArguments = (text = literal, parser = "typeof rule0") =>
    `${parser}, ${text}${sample.context ? ", typeof context" : ""}`;
  function invoke(entry: string, ...fields: string[]): string {
    const given = sample.context ? [...fields, "context"] : fields;
    return `p.${entry}(rule0, ${literal}${given.length > 0 ? `, { ${given.join(", ")} }` : ""})`;
  }
  const result: p.ParseResult<unknown> = p.safeParse(parser, text, options);
  const subject = typeArguments();
  return {
    ...trial,
    options,
    literal,
    typeArguments,
    invoke,
    result,
    subject,
    isExact: `p.IsExact<${subject}>`,
  };
}

type Topic = (facts: ReturnType<typeof prepare>) => Claim[];

/** The messages of all the problems that the runtime finds in a text, as a union. */
function problemsOf({ parser, text, options }: ReturnType<typeof prepare>): string {
  const problems = p
    .parseRecovering(parser, text, options)
    .errors.filter(({ problem }) => problem !== undefined);
  return problems.map((error) => typeOf(messageOf(error))).join(" | ") || "never";
}

const parse: Topic = (facts) => {
  const { result, subject, isExact } = facts;
  return result.ok ?
      [
        ...claim("Parse", result.value, (value) => `Accepted<${isExact}, p.Parse<${subject}>, ${value}>`),
        ...claim("Output", result.value, (value) => `Covers<p.Output<typeof rule0>, ${value}>`),
      ]
    : claim(
        "Parse",
        messageOf(result.error),
        (message) =>
          `Refused<${isExact}, p.Parse<${subject}>, ${message}, ${result.error.problem === undefined ? "never" : problemsOf(facts)}>`,
      );
};

const calls: Topic = ({ sample, result, invoke, subject, literal }) => {
  // `strict` changes what `parse` takes, and has a topic of its own.
  if (callsOf(sample, "strict").length > 0) return [];
  if (!result.ok)
    return [
      { about: "Checked", type: `Passes<p.Checked<${subject}>, ${literal}, Compiles<p.Parse<${subject}>>>` },
    ];
  return [
    ...claim("parse", result.value, (value) => `Fits<typeof result, ${value}>`, invoke("parse")),
    ...claim(
      "safeParse",
      result.value,
      (value) => `Fits<ValueOf<typeof result>, ${value}>`,
      invoke("safeParse"),
    ),
  ];
};

const strict: Topic = ({ typeArguments, subject, literal, isExact, isCompiled }) => {
  // `strict` makes a new grammar, which is interpreted. Compiled types may follow a regex that the interpreter cannot.
  const inner = isCompiled ? typeArguments(literal, "typeof rule0.parser") : subject;
  return [
    { about: "Fallback", type: `Explains<${isExact}, p.Fallback<${subject}>>` },
    {
      about: "strict",
      call: "p.strict(rule0)",
      type: `Passes<p.Checked<${typeArguments(literal, "typeof result")}>, ${literal}, PassesStrict<p.IsExact<${inner}>, p.Fallback<${inner}>, p.Parse<${inner}>>>`,
    },
  ];
};

const parseAll: Topic = ({ parser, text, options, subject, invoke }) => {
  const all: unknown[] = [];
  try {
    for (const value of p.parseAll(parser, text, options)) if (all.push(value) > MOST_PARSES) return [];
  } catch (error) {
    if (error instanceof p.ParseError) return [];
    throw error;
  }
  return [
    ...claim("ParseAll", all, (values) => `Listed<p.ParseAll<${subject}>, ${values}>`),
    ...claim(
      "parseAll",
      all,
      (values) => `Fits<ItemOf<typeof result>, ${values}[number]>`,
      invoke("parseAll"),
    ),
  ];
};

const parsePrefix: Topic = ({ parser, text, options, invoke }) => {
  const prefix = p.parsePrefix(parser, text, options);
  const later = p.parsePrefix(parser, text, { ...options, start: Math.min(1, text.length) });
  const start = `start: ${["1", "1 as number", "on ? 1 : 0", "on ? 1 : undefined"][text.length % 4]}`;
  const fits = (value: string) => `Judge<ValueOf<typeof result>, ${value}>`;
  return [
    ...(prefix.ok ? claim("parsePrefix", prefix.value, fits, invoke("parsePrefix")) : []),
    ...(later.ok && text ? claim("start", later.value, fits, invoke("parsePrefix", start)) : []),
  ];
};

const parseRecovering: Topic = ({ parser, text, options, invoke, result }) => {
  const { value } = p.parseRecovering(parser, text, options);
  // `Output` has covered the value of an accepted text, so one in four is enough.
  if (value === undefined || (result.ok && text.length % 4 > 0)) return [];
  return claim(
    "parseRecovering",
    value,
    (value) => `Covers<typeof result.value, ${value}>`,
    invoke("parseRecovering"),
  );
};

const completions: Topic = ({ sample, parser, text, options, result, subject, literal, isExact }) => {
  // The checker offers every name that a context's type allows, and completes a valid text only if it looks unfinished.
  const isContextExact = !sample.context || /^\([^()]* as const\)$/.test(printTerm(sample.context));
  if (!isContextExact || (result.ok && !/^$| $/.test(text))) return [];
  const texts = p
    .complete(parser, text, options)
    .map(({ word, start, end }) => text.slice(0, start) + word + text.slice(end));
  const offered = `Exclude<p.Checked<${subject}>, Throw | ${literal}>`;
  return claim("completions", texts, (all) => `Offers<${isExact}, ${offered}, ${all}[number]>`);
};

/** The text as a template type, with a hole wherever a `hole` matched in the first parse, or at every other one. */
function templateOf(text: string, verdict: Verdict): string | undefined {
  const holes = verdict.first?.notes.filter((note) => "holeEnd" in note) ?? [];
  const escape = (known: string) => JSON.stringify(known).slice(1, -1).replace(/[`$]/g, "\\$&");
  let template = "";
  let done = 0;
  for (const [index, { at, holeEnd }] of holes.entries()) {
    if (at < done || (index + text.length) % 3 === 2) continue;
    const isNumber = /^[1-9]\d{0,9}$/.test(text.slice(at, holeEnd)) && index % 2 === 0;
    template += `${escape(text.slice(done, at))}\${${isNumber ? "number" : "string"}}`;
    done = holeEnd;
  }
  return template ? `\`${template}${escape(text.slice(done))}\`` : undefined;
}

const holes: Topic = ({ sample, text, verdict, result, typeArguments }) => {
  // The checker gives a hole to the first `hole` that is tried. With two kinds, the text may belong to the other.
  const template = verdict && result.ok && templateOf(text, verdict);
  if (!template || new Set(callsOf(sample, "hole").map(printTerm)).size > 1) return [];
  const subject = typeArguments(template);
  return [
    ...claim(
      "hole",
      result.value,
      (value) => `Accepted<IsAssumed<p.Fallback<${subject}>>, p.Parse<${subject}>, ${value}>`,
    ),
    { about: "Checked with a hole", type: `Passes<p.Checked<${subject}>, ${template}, true>` },
  ];
};

/** How the compiled types' own run ends, before any hand-over to the interpreter. */
const compiledRun: Topic = ({ isCompiled, sample, result, literal, subject, typeArguments, isExact }) => {
  if (!isCompiled) return [];
  const status = `CompiledRun<typeof rule0, ${literal}, ${sample.context ? "typeof context" : "undefined"}>["status"]`;
  if (!result.ok) {
    const hasProblem = result.error.problem !== undefined;
    const type = hasProblem ? `EndsInProblem<${status}, ${isExact}>` : `Ends<${status}, "mismatched">`;
    return [{ about: "compiled refusal", type }];
  }
  const interpreted = `p.Parse<${typeArguments(literal, "typeof rule0.parser")}>`;
  return [
    { about: "compiled match", type: `Ends<${status}, "matched">` },
    ...claim(
      "compiled value",
      result.value,
      (value) => `KnowsAsMuch<p.Parse<${subject}>, ${interpreted}, ${value}>`,
    ),
  ];
};

/** Each of these costs the checker about as much as another parse, so they take turns. */
const IN_TURN = [calls, parseAll, completions, strict, parsePrefix, completions];

/** The checker remembers nothing when it backtracks, so a larger search can take it seconds. */
const LARGEST_SEARCH = 1500;

/** The claims about one text. With no `turn`, all of them. */
export function claimsOf(trial: Trial, turn?: number): Claim[] {
  const facts = prepare(trial);
  const { sample, result, verdict } = facts;
  // A text that is too much for the reference parser is too much for the checker, unless an early path accepts it.
  if (!verdict && !result.ok && !sample.leftRecursive) return [];
  const others = turn === undefined ? new Set(IN_TURN) : [IN_TURN[turn % IN_TURN.length]!];
  const isCheap = verdict ? verdict.tries <= LARGEST_SEARCH : sample.leftRecursive;
  return [parse, compiledRun, parseRecovering, holes, ...(isCheap ? others : [])].flatMap((topic) =>
    topic(facts),
  );
}
