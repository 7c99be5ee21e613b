// The families of random cases. A seed decides its family, its grammar and its texts.
import {
  type GrammarOptions,
  randomSample,
  type Sample,
} from "../../packages/parsec/test/reference/index.ts";
import { regexSample } from "./random-regex.ts";

const grammars = (options: GrammarOptions) => (seed: number, texts: number) =>
  randomSample(seed, { compiled: true, meanings: true, ...options }, texts);

export const FAMILIES = {
  /** Only the combinators of syntax, with literal arguments. The checker should know all of every parse. */
  syntax: (seed: number, texts: number) => grammars({ meanings: false, tidy: seed % 2 === 0 })(seed, texts),
  /** Short texts for grammars whose branches overlap: backtracking, ambiguity and the furthest failure. */
  tangled: grammars({}),
  /** Long texts for grammars that are deterministic or nearly so, with runs of characters and delimiters. */
  tidy: grammars({ tidy: true }),
  /** Arguments that are wide, optional or unions. */
  vague: (seed: number, texts: number) =>
    grammars({ vague: true, depth: 2, tidy: seed % 3 === 0 })(seed, texts),
  /** Plain functions, `gen`, `custom` and `RegExp` objects. */
  opaque: (seed: number, texts: number) =>
    grammars({ unmirrored: true, depth: 2, tidy: seed % 3 === 0 })(seed, texts),
  /** One random regex, which the reference parser runs with `RegExp`. */
  regex: regexSample,
} satisfies Record<string, (seed: number, texts: number) => Sample>;

export type Family = keyof typeof FAMILIES;

const MIX: readonly Family[] = [
  "tangled",
  "tidy",
  "vague",
  "tidy",
  "tangled",
  "regex",
  "opaque",
  "tidy",
  "vague",
  "regex",
  "tangled",
  "syntax",
  "syntax",
];

export const familyOf = (seed: number): Family => MIX[seed % MIX.length]!;
