// The families of random cases. A seed decides its family, its grammar and its texts.
import {
  createRandom,
  type GrammarOptions,
  randomSample,
  type Sample,
} from "../../packages/parsec/test/reference/index.ts";
import { regexSample } from "./random-regex.ts";

type Generator = (seed: number, texts: number) => Sample;

/** Grammars with these options. One that is a number is on for that share of the seeds. */
function grammars(
  shares: { [Key in keyof GrammarOptions]?: GrammarOptions[Key] | number },
  depth = 2,
): Generator {
  return (seed, texts) => {
    const { chance } = createRandom(~seed);
    const chosen = Object.entries(shares).map(([key, share]) => [
      key,
      typeof share === "number" ? chance(share) : share,
    ]);
    return randomSample(
      seed,
      { compiled: true, meanings: true, depth, ...Object.fromEntries(chosen) },
      texts,
    );
  };
}

export const FAMILIES = {
  /** Only the combinators of syntax, with literal arguments. The checker should know all of every parse. */
  syntax: grammars({ meanings: false, tidy: 0.5 }, 3),
  /** Short texts for grammars whose branches overlap: backtracking, ambiguity and the furthest failure. */
  tangled: grammars({}, 3),
  /** Long texts for grammars that are deterministic or nearly so, with runs of characters and delimiters. */
  tidy: grammars({ tidy: true }, 3),
  /** Actions with random bodies. */
  actions: grammars({ actions: true, tidy: 0.7 }),
  /** Actions with plain JavaScript in them. Most are refused, which costs little. */
  javascript: grammars({ javascript: true, tidy: true, declared: 0.15 }, 1),
  /** A context, names that are looked up in it, computed errors, and text that must come again. */
  context: grammars({ contextual: true, actions: 0.4, tidy: 0.6 }),
  /** Template types, whose holes stand where a `hole` parser matched. */
  holes: grammars({ holes: true, tidy: true, actions: 0.3 }),
  /** Arguments that are wide, optional or unions. */
  vague: grammars({ vague: true, tidy: 0.4, actions: 0.25, contextual: 0.25 }),
  /** Twins and actions on values whose types are declared, and may be wide, optional, branded or unions. */
  declared: grammars({ declared: true, tidy: true, actions: 0.6, contextual: 0.3 }),
  /** Plain functions, `gen`, `custom` and `RegExp` objects. */
  opaque: grammars({ unmirrored: true, tidy: 0.4, actions: 0.25, contextual: 0.3 }),
  /** Rules that may start with themselves. The checker is compared with the engine alone. */
  left: grammars({ leftRecursive: true, meanings: 0.5, contextual: 0.2 }),
  /** One random regex, which the reference parser runs with `RegExp`. */
  regex: regexSample,
} satisfies Record<string, Generator>;

export type Family = keyof typeof FAMILIES;

const SHARES = {
  syntax: 2,
  tangled: 2,
  tidy: 3,
  actions: 4,
  javascript: 4,
  context: 3,
  holes: 2,
  vague: 2,
  declared: 2,
  opaque: 2,
  left: 2,
  regex: 2,
};
const MIX = (Object.keys(FAMILIES) as Family[]).flatMap((family) =>
  Array<Family>(SHARES[family]).fill(family),
);

export const familyOf = (seed: number): Family => MIX[seed % MIX.length]!;
