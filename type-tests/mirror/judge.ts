// Sends samples through the reference parser, the engine and one run of a compiler, and lists where they differ.
import * as p from "../../packages/parsec/src/index.ts";
import {
  build,
  buildOrRefuse,
  compareEngine,
  type Comparison,
  isDoubtful,
  print,
  type Sample,
  type Verdict,
} from "../../packages/parsec/test/reference/index.ts";
import type { Compiler } from "../harness/index.ts";
import { type Claim, claimsOf, contextOf } from "./claims.ts";
import { checkCompiled } from "./compiled.ts";
import { checkInterpreted, type Line, type Listing, type Located } from "./program.ts";

/** A breach of the mirror law, or of the rules that the reference parser follows. */
export interface Violation<S extends Sample = Sample> {
  readonly sample: S;
  /** The text, unless the grammar itself is at fault. */
  readonly text: string | undefined;
  /** Which machine, and which entry point or type: "engine: parseAll", "checker: Output". */
  readonly kind: string;
  readonly details: string;
}

/** How much the checker knew: all of a value or an error, a type that the value fits, or only the `Output`. */
export type Knowledge = "exact" | "wider" | "fallback";

/** One text of one sample. */
export interface Case<S extends Sample = Sample> {
  readonly sample: S;
  readonly text: string;
  readonly verdict: Verdict | undefined;
  /** For each claim that was made and held, by what it is about. */
  readonly knowledge: Record<string, Knowledge>;
}

/** A grammar with a doubtful action, which was refused when it was made, or else by the compiler. */
export interface Refusal<S extends Sample = Sample> {
  readonly sample: S;
  readonly by: "probe" | "compiler";
  readonly message: string;
}

export interface Findings<S extends Sample = Sample> {
  /** A grammar that was refused has none. */
  readonly cases: Case<S>[];
  readonly refusals: Refusal<S>[];
  readonly violations: Violation<S>[];
}

export interface JudgeOptions<S extends Sample = Sample> {
  /** Puts each grammar through `twintype compile` first. */
  readonly isCompiled?: boolean;
  /** Make every claim of this kind about each text, and no other claims. */
  readonly only?: string;
  /** Makes every claim about each text, and changes it, to show that a wrong one is noticed. */
  readonly tamper?: (claim: Claim, sample: S) => Claim;
}

interface SampleLine<S extends Sample> extends Line {
  readonly sample: S;
  readonly subject?: { readonly item: Case<S>; readonly claim: Claim };
}

/** Tries that the reference parser may take for one text. */
const FUEL = 4000;

/** A statement that compiles only if the claim is "exact", so that the compiler prints any other verdict. */
function statementOf({ type, call }: Claim): string {
  return `{ ${call ? `const result = ${call}; ` : ""}const _: "exact" = null! as NotNever<${type}>; }`;
}

/** A sample's grammar and context, with no claims yet. */
function listingOf<S extends Sample>(sample: S): Listing<SampleLine<S>> {
  const lines = (sources: string[]) => sources.map((source) => ({ source, sample }));
  return { grammar: lines(print(sample.rules).split("\n")), uses: lines(contextOf(sample)) };
}

/** The findings without those about some samples. */
function without<S extends Sample>(findings: Findings<S>, isLeftOut: (sample: S) => boolean): Findings<S> {
  const isKept = ({ sample }: { sample: S }) => !isLeftOut(sample);
  return {
    ...findings,
    cases: findings.cases.filter(isKept),
    violations: findings.violations.filter(isKept),
  };
}

/** Runs the engine and the reference parser, and gives the lines that ask the compiler about the same texts. */
function runSample<S extends Sample>(
  sample: S,
  findings: Findings<S>,
  { only, tamper, isCompiled = false }: JudgeOptions<S>,
): Listing<SampleLine<S>>[] {
  const built = buildOrRefuse(sample.rules);
  if ("refusal" in built) {
    findings.refusals.push({ sample, by: "probe", message: built.refusal });
    return [];
  }
  const { parser } = built;
  const context = sample.context && build([sample.context], p);
  const listing = listingOf(sample);
  for (const text of sample.texts) {
    const { verdict, fault }: Comparison =
      sample.leftRecursive ?
        { verdict: undefined }
      : compareEngine(sample.rules, parser, text, context, FUEL);
    const item: Case<S> = { sample, text, verdict, knowledge: {} };
    findings.cases.push(item);
    if (fault)
      findings.violations.push({ sample, text, kind: `engine: ${fault.entry}`, details: fault.details });
    if (fault || only?.startsWith("engine")) continue;
    for (const made of claimsOf(
      { sample, parser, context, text, verdict, isCompiled },
      only || tamper ? undefined : findings.cases.length,
    )) {
      if (only && only !== `checker: ${made.about}`) continue;
      const claim = tamper?.(made, sample) ?? made;
      item.knowledge[claim.about] = "exact";
      listing.uses.push({ source: statementOf(claim), sample, subject: { item, claim } });
    }
  }
  return [listing];
}

const IMPRECISE = /^Type '"(wider|fallback)"' is not/;

/**
 * A grammar that does not compile may run out of depth, and leave an `any` in the compiler's caches for another to find.
 * So if a claim fails beside such a grammar, the others are checked again without it.
 */
async function errorsIn<S extends Sample>(
  compiler: Compiler,
  listings: Listing<SampleLine<S>>[],
  { isCompiled }: JudgeOptions<S>,
): Promise<Located<SampleLine<S>>[]> {
  const check = isCompiled ? checkCompiled : checkInterpreted;
  const errors = await check(compiler, listings);
  const inGrammars = errors.filter(({ found }) => !found.subject);
  const broken = new Set(inGrammars.map(({ found }) => found.sample));
  const hasFailed = errors.some(
    ({ found, message }) => !broken.has(found.sample) && !IMPRECISE.test(message),
  );
  if (broken.size === 0 || !hasFailed) return errors;
  const emptied = listings.map((listing) =>
    broken.has(listing.grammar[0]!.sample) ? { grammar: [], uses: [] } : listing,
  );
  return [...inGrammars, ...(await check(compiler, emptied))];
}

/** Without a compiler, it compares the engine and the reference parser only. */
export async function judge<S extends Sample>(
  compiler: Compiler | undefined,
  samples: readonly S[],
  options: JudgeOptions<S> = {},
): Promise<Findings<S>> {
  const findings: Findings<S> = { cases: [], refusals: [], violations: [] };
  const listings = samples.flatMap((sample) => {
    try {
      return runSample(sample, findings, compiler ? options : { only: "engine" });
    } catch (thrown) {
      findings.violations.push({ sample, text: undefined, kind: "throws", details: String(thrown) });
      // A doubtful action may throw, if the compiler refuses it.
      return isDoubtful(sample.rules) ? [listingOf(sample)] : [];
    }
  });
  // Only a compiler can tell whether a doubtful action is a program at all.
  if (!compiler) return without(findings, ({ rules }) => isDoubtful(rules));

  const errors = await errorsIn(compiler, listings, options);
  const broken = new Set<S>();
  for (const { found, column, code, message } of errors) {
    const { sample, subject } = found;
    if (broken.has(sample)) continue;
    if (!subject) {
      broken.add(sample);
      if (isDoubtful(sample.rules)) findings.refusals.push({ sample, by: "compiler", message });
      else
        findings.violations.push({
          sample,
          text: undefined,
          kind: `checker: the grammar has error ${code}`,
          details: `${message}\nat: ${found.source.slice(column - 1, column + 79)}`,
        });
      continue;
    }
    const { item, claim } = subject;
    const knowledge = IMPRECISE.exec(message)?.[1];
    if (knowledge) item.knowledge[claim.about] = knowledge as Knowledge;
    else {
      const details = `claim:   ${claim.call ? `${claim.call}: ` : ""}${claim.type}\nchecker: ${message.split("\n")[0]}`;
      findings.violations.push({ sample, text: item.text, kind: `checker: ${claim.about}`, details });
    }
  }
  const refused = new Set(findings.refusals.map(({ sample }) => sample));
  return without(findings, (sample) => refused.has(sample));
}

const LONGEST_LINE = 1200;

export function describe({ sample, text, kind, details }: Violation): string {
  const lines = [
    kind,
    print(sample.rules),
    ...contextOf(sample),
    ...(text === undefined ? [] : [`text: ${JSON.stringify(text)}`]),
    details,
  ];
  return lines.join("\n").replace(new RegExp(`^(.{${LONGEST_LINE}}).+$`, "gm"), "$1…");
}
