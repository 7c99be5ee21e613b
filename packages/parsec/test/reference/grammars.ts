import { call, code, data, type Description, type Term } from "./description.ts";
import { EXOTIC_PATTERNS, LETTERS, PLAIN_PATTERNS, STRINGS } from "./leaves.ts";
import { createRandom, type Random } from "./random.ts";

export interface GrammarOptions {
  /** Also use what the type checker can't follow: `gen`, `custom`, `filter`, plain functions and rare regex syntax. */
  readonly unmirrored?: boolean;
  /** Use only what a context-free grammar has, and let rules be left-recursive. */
  readonly leftRecursive?: boolean;
  /** Kinds to leave out, by their names in the table below. */
  readonly without?: readonly string[];
  /** Twins that accept any value, to be given to `map`. */
  readonly twins?: readonly Term[];
  /** How deep combinators nest in one rule. */
  readonly depth?: number;
}

export interface Sample {
  readonly rules: Description;
  /** Texts derived from the grammar, some of them then damaged. */
  readonly texts: readonly string[];
}

/** A parser's description, whether it may consume nothing, and a way to write a text that it is likely to match. */
interface Part {
  readonly term: Term;
  readonly nullable: boolean;
  readonly write: (depth: number) => string;
}

const DEEPEST_TEXT = 3;
const LONGEST_TEXT = 14;

function createRules(random: Random, options: GrammarOptions): Part[] {
  const { unmirrored = false, leftRecursive = false, without = [], twins = [], depth = 3 } = options;
  const { below, chance, choose, weighted } = random;
  const count = 1 + below(3);
  const rules: Part[] = [];
  const contextual = leftRecursive ? 0 : 1;
  const opaque = unmirrored ? contextual : 0;
  let current = 0;

  function leaf(leftmost: boolean): Part {
    // Before any text is consumed a rule mentions only later rules, so that none is left-recursive.
    const lowest = leftmost && !leftRecursive ? current + 1 : 0;
    if (lowest < count && chance(leftRecursive && leftmost ? 0.45 : 0.3)) {
      const rule = lowest + below(count - lowest);
      const write = (level: number) => (level < DEEPEST_TEXT ? rules[rule]!.write(level + 1) : "");
      return { term: { rule }, nullable: rules[rule]?.nullable ?? true, write };
    }
    if (chance(0.03)) return { term: { name: "end" }, nullable: true, write: () => "" };
    if (chance(0.6)) {
      const text = choose(STRINGS);
      return { term: call("string", data(text)), nullable: !text, write: () => text };
    }
    const [source, flags, samples] = choose(unmirrored && chance(0.3) ? EXOTIC_PATTERNS : PLAIN_PATTERNS);
    const name = chance(0.2) && !without.includes("regex") ? "regex" : "token";
    const term = call(name, data(source), ...(flags ? [data(flags)] : []));
    return { term, nullable: samples.includes(""), write: () => choose(samples) };
  }

  function part(levels: number, leftmost: boolean): Part {
    if (levels === 0 || (levels < depth && chance(0.2))) return leaf(leftmost);
    const inner = (isLeftmost = leftmost) => part(levels - 1, isLeftmost);

    function sequence(length: number, join: (...terms: Term[]) => Term): Part {
      const parts: Part[] = [];
      const nullable = () => parts.every((each) => each.nullable);
      while (parts.length < length) parts.push(inner(leftmost && nullable()));
      const write = (level: number) => parts.map((each) => each.write(level)).join("");
      return { term: join(...parts.map((each) => each.term)), nullable: nullable(), write };
    }
    function choice(): Part {
      const parts = Array.from({ length: 2 + below(2) }, () => inner());
      const term = call("or", ...parts.map((each) => each.term));
      return {
        term,
        nullable: parts.some((each) => each.nullable),
        write: (level) => choose(parts).write(level),
      };
    }
    function loop(separated: boolean): Part {
      const item = inner();
      const separator = separated ? inner(leftmost && item.nullable) : undefined;
      const min = choose([0, 0, 0, 1, 1, 2]);
      const max = !separated && chance(0.25) ? min + below(3) : undefined;
      const bounds = min || max !== undefined ? [data({ min, max })] : [];
      const rounds = () => ({ length: Math.min(min + below(3), max ?? Infinity) });
      return {
        term:
          separator ?
            call("sepBy", item.term, separator.term, ...bounds)
          : call("multiple", item.term, ...bounds),
        nullable: min === 0 || item.nullable,
        write: (level) => Array.from(rounds(), () => item.write(level)).join(separator?.write(level) ?? ""),
      };
    }
    function wrap(name: string, ...rest: Term[]): Part {
      const body = inner();
      return { ...body, term: call(name, body.term, ...rest) };
    }
    function skippable(name: string, kept: number): Part {
      const { term, write } = wrap(name);
      return { term, nullable: true, write: (level) => (chance(kept) ? write(level) : "") };
    }
    const concat = (...terms: Term[]) => call("concat", ...terms);
    const picked = (...terms: Term[]) =>
      call("map", concat(...terms), call("pick", data(below(terms.length))));
    const generated = (...terms: Term[]) => call("gen", code(PAIR, pair, ...terms));

    const kinds: Record<string, [weight: number, make: () => Part]> = {
      concat: [10, () => sequence(2 + below(2), concat)],
      or: [10, choice],
      multiple: [5, () => loop(false)],
      sepBy: [3, () => loop(true)],
      optional: [4, () => skippable("optional", 0.6)],
      surround: [2, () => sequence(3, (...terms) => call("surround", ...terms))],
      pick: [2, () => sequence(2, picked)],
      twin: [twins.length ? 3 : 0, () => wrap("map", choose(twins))],
      text: [2, () => wrap("text")],
      span: [1, () => wrap("span")],
      label: [3, () => wrap("label", data(choose(["thing", "item", "Word"])))],
      recover: [0.5, () => wrap("recover", call("string", data(",")))],
      atomic: [2 * contextual, () => wrap("atomic")],
      lookahead: [contextual, () => skippable("lookahead", 0)],
      not: [1.5 * contextual, () => skippable("not", 0)],
      map: [
        unmirrored ? 3 : 0,
        () =>
          wrap(
            "map",
            code("(value) => ({ value })", () => (value: unknown) => ({ value })),
          ),
      ],
      filter: [
        2 * opaque,
        () =>
          wrap(
            "filter",
            code(FILTER, () => accepts),
            data(choose(["short", "even"])),
          ),
      ],
      gen: [1.5 * opaque, () => sequence(2, generated)],
      custom: [
        opaque,
        () => ({
          term: call(
            "custom",
            code(SKIP, () => skip),
          ),
          nullable: true,
          write: () => "a",
        }),
      ],
    };
    return weighted(
      Object.entries(kinds).flatMap(([name, kind]) => (without.includes(name) ? [] : [kind])),
    )();
  }

  for (current = count - 1; current >= 0; current--) rules[current] = part(depth, true);
  return rules;
}

const accepts = (value: unknown) => JSON.stringify([value]).length % 3 > 0;
const FILTER = "(value) => JSON.stringify([value]).length % 3 > 0";

const pair = (first: any, second: any) =>
  function* (): Generator<unknown, unknown, unknown> {
    return { first: yield* first, second: yield* second };
  };
const PAIR = "function* () { return { first: yield* $0, second: yield* $1 }; }";

function* skip(input: string, at: number) {
  for (const end of [at + 1, at, at + 2]) if (end <= input.length) yield { value: end, end };
}
const SKIP =
  "function* (input, at) { for (const end of [at + 1, at, at + 2]) if (end <= input.length) yield { value: end, end }; }";

function damage(text: string, { below, chance, choose }: Random): string {
  const characters = [...text];
  const at = below(characters.length + 1);
  if (chance(0.2)) characters.length = at;
  else characters.splice(at, below(2), ...(chance(0.7) ? [choose(LETTERS)] : []));
  return characters.join("");
}

/** A grammar and up to `textCount` different texts for it, the same for a seed on every run. */
export function randomSample(seed: number, options: GrammarOptions = {}, textCount = 6): Sample {
  const random = createRandom(seed);
  const rules = createRules(random, options);
  const texts = new Set<string>();
  for (let tries = 0; texts.size < textCount && tries < 4 * textCount; tries++) {
    const text = [...rules[0]!.write(0)].slice(0, LONGEST_TEXT).join("");
    texts.add(random.chance(0.4) ? damage(text, random) : text);
  }
  return { rules: rules.map((rule) => rule.term), texts: [...texts] };
}
