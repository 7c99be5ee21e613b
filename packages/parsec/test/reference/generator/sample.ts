// Seeded random grammars, with texts that are written from the grammar and then, some of them, damaged.
import { childrenOf, type Description, startingAt, type Term, withChildren } from "../description.ts";
import { createRandom, type Random } from "../random.ts";
import { actions } from "./actions/parsers.ts";
import { anyContext, contextual } from "./context.ts";
import { anyLeaf, LETTERS, mark, run } from "./leaves.ts";
import { opaque } from "./opaque.ts";
import { operators } from "./operators.ts";
import { type GrammarOptions, type Maker, OTHER, type Part, type Pen, type Site } from "./part.ts";
import { keeping, optional, or, structures, wrap } from "./structures.ts";
import { number, twins } from "./twins.ts";

export interface Sample {
  readonly rules: Description;
  readonly texts: readonly string[];
  /** The option `context` of each parse. */
  readonly context?: Term | undefined;
  /** Its rules may be left-recursive, and the reference parser finds their parses in no set order. */
  readonly leftRecursive?: boolean | undefined;
}

const MARKS = [...",;:()[]{}<>=|&/#@!?*+~^%$'\"."];
const DEEPEST_TEXT = { tangled: 3, tidy: 12 };
/** An ambiguous grammar may take exponential time, so its texts are short. */
const LONGEST_TEXT = { tangled: 14, tidy: 400 };

function createRules(random: Random, options: GrammarOptions): { rules: Part[]; context: Term | undefined } {
  const { leftRecursive = false, tidy = false, without = [], depth = 3 } = options;
  const { below, chance, choose, weighted } = random;
  const count = 1 + below(3);
  const rules: Part[] = [];
  let current = 0;
  let marksUsed = below(MARKS.length);

  const mention =
    (rule: number): Maker =>
    () => ({
      term: { rule },
      nullable: rules[rule]?.nullable ?? true,
      shape: rules[rule]?.shape ?? OTHER,
      write: (pen) =>
        pen.depth < DEEPEST_TEXT[tidy ? "tidy" : "tangled"] ?
          rules[rule]!.write({ ...pen, depth: pen.depth + 1 })
        : "",
    });

  /** Recursion as languages have it: a leaf, or the rule in brackets. */
  function nested(site: Site, rule: number): Part {
    const flat = anyLeaf(site);
    const deep = keeping("surround", 1, mark, mention(rule), mark)(site);
    const goesDeep = (pen: Pen) => pen.room.left > 0 && pen.depth < DEEPEST_TEXT.tidy && chance(0.6);
    const term = { call: "or", args: [flat.term, deep.term] };
    return {
      term,
      nullable: flat.nullable,
      shape: OTHER,
      write: (pen) => (goesDeep(pen) ? deep : flat).write(pen),
    };
  }

  // A hole is taken to be a match of the first `hole` that is tried there. With one kind, that cannot be wrong.
  let hole: Part | undefined;
  const leaf: Maker = (site) => {
    if (options.holes && chance(0.5)) return (hole ??= wrap("hole", choose([run, run, number]))(site));
    // Before any text is consumed a rule mentions only later rules, so that none is left-recursive.
    const lowest = site.leftmost && !leftRecursive && !tidy ? current + 1 : 0;
    if (site.closed || lowest >= count || !chance(leftRecursive && site.leftmost ? 0.45 : 0.3))
      return anyLeaf(site);
    const rule = lowest + below(count - lowest);
    if (rule > current || leftRecursive) return mention(rule)(site);
    // With no way out, a rule that mentions itself would match nothing.
    return tidy ?
        nested(site, rule)
      : choose([
          optional(mention(rule)),
          or(mention(rule), anyLeaf),
          or(anyLeaf, mention(rule)),
          mention(rule),
        ])(site);
  };

  const any: Maker = (outer) => {
    if (outer.levels === 0 || (outer.levels < depth && chance(0.2))) return leaf(outer);
    const site = { ...outer, levels: outer.levels - 1 };
    const kinds = {
      ...structures(site),
      ...twins(site),
      ...actions(site),
      ...opaque(site),
      ...contextual(site),
      operators: [options.meanings ? 3 : 0, operators] as const,
    };
    return weighted(Object.entries(kinds).flatMap(([name, kind]) => (without.includes(name) ? [] : [kind])))(
      site,
    );
  };

  const freshMark = () => MARKS[marksUsed++ % MARKS.length]!;
  const site = { random, options, levels: depth, leftmost: true, closed: false, any, freshMark };
  for (current = count - 1; current >= 0; current--) rules[current] = any(site);
  return { rules, context: options.contextual ? anyContext(site) : undefined };
}

/** Writes some of the mentions that are arguments of a combinator as a bare `() => rule`. */
function withBareMentions(term: Term, random: Random): Term {
  const children = childrenOf(term).map((child) =>
    "rule" in child && "call" in term ?
      { ...child, bare: random.chance(0.3) }
    : withBareMentions(child, random),
  );
  return withChildren(term, children);
}

function damage(text: string, { below, chance, choose }: Random): string {
  const characters = [...text];
  const at = below(characters.length + 1);
  const stray = chance(0.5) && text ? choose(characters) : choose(LETTERS);
  if (chance(0.2)) characters.length = at;
  else characters.splice(at, below(2), ...(chance(0.7) ? [stray] : []));
  return characters.join("");
}

/** A grammar and up to `textCount` different texts for it, the same for a seed on every run. */
export function randomSample(seed: number, options: GrammarOptions = {}, textCount = 6): Sample {
  const random = createRandom(seed);
  const { rules, context } = createRules(random, options);
  const longest = LONGEST_TEXT[options.tidy ? "tidy" : "tangled"];
  const texts = new Set<string>();
  for (let tries = 0; texts.size < textCount && tries < 4 * textCount; tries++) {
    const left = options.tidy ? random.choose([10, 20, 40, 40, 100, longest]) : 20;
    const text = [...rules[0]!.write({ depth: 0, room: { left } })].slice(0, longest).join("");
    texts.add(random.chance(options.tidy ? 0.3 : 0.4) ? damage(text, random) : text);
  }
  const terms = rules.map((rule) => withBareMentions(rule.term, random));
  return { rules: startingAt(0, terms), texts: [...texts], context, leftRecursive: options.leftRecursive };
}
