// Sequence, choice and repetition, and the combinators that steer the search.
import { call, code, data, type Term } from "../description.ts";
import { anyLeaf, exactly, mark, token } from "./leaves.ts";
import {
  any,
  closed,
  hidden,
  type Kinds,
  type Maker,
  OTHER,
  type Part,
  type Pen,
  type Site,
  TEXT,
  times,
} from "./part.ts";
import { blurs, erased, omissible, scalar, settings, union, variadic } from "./vague.ts";

/** Parts in turn. `join` makes the term of their terms. */
export function sequence(site: Site, makers: readonly Maker[], join: (...terms: Term[]) => Term) {
  const parts: Part[] = [];
  const nullable = () => parts.every((part) => part.nullable);
  for (const make of makers) parts.push(make({ ...site, leftmost: site.leftmost && nullable() }));
  const part: Part = {
    term: join(...parts.map(({ term }) => term)),
    nullable: nullable(),
    shape: { is: "tuple", items: parts.map(({ shape }) => shape) },
    write: (pen) => parts.map(({ write }) => write(pen)).join(""),
  };
  return { part, parts };
}

export const concat =
  (...makers: Maker[]): Maker =>
  (site) =>
    sequence(site, makers, (...terms) => call("concat", ...variadic(site, terms))).part;

/** `after`, `lexeme` or `surround`: a sequence that gives the value of one of its parts. */
export const keeping =
  (name: string, index: number, ...makers: Maker[]): Maker =>
  (site) => {
    const { part, parts } = sequence(site, makers, (...terms) => call(name, ...terms));
    return { ...part, shape: parts[index]!.shape };
  };

/**
 * In a tidy grammar, a mark of its own comes before the part. It is sometimes left out: a grammar that is nearly
 * deterministic is the one that a fast path would get wrong.
 */
export const marked =
  (make: Maker): Maker =>
  (site) =>
    (site.options.tidy && site.random.chance(0.85) ? keeping("after", 1, mark, make) : make)(site);

export const or =
  (...makers: Maker[]): Maker =>
  (site) => {
    const parts = makers.map((make) => make(site));
    const { shape } = parts[0]!;
    return {
      term: call(
        "or",
        ...variadic(
          site,
          parts.map(({ term }) => term),
        ),
      ),
      nullable: parts.some((part) => part.nullable),
      shape: parts.every((part) => JSON.stringify(part.shape) === JSON.stringify(shape)) ? shape : OTHER,
      write: (pen) => site.random.choose(parts).write(pen),
    };
  };

/** A combinator of one parser, which matches the same texts. */
export const wrap =
  (name: string, make: Maker, ...rest: Term[]): Maker =>
  (site) => {
    const part = make(site);
    return { ...part, term: call(name, part.term, ...rest) };
  };

const skippable =
  (name: string, make: Maker, probability: number): Maker =>
  (site) => {
    const { term, shape, write } = wrap(name, make)(site);
    return {
      term,
      nullable: true,
      shape:
        name === "not" ? OTHER
        : name === "optional" ? { is: "maybe", of: shape }
        : shape,
      write: (pen) => (site.random.chance(probability) ? write(pen) : ""),
    };
  };

export const optional = (make: Maker): Maker => skippable("optional", make, 0.6);
export const lookahead = (make: Maker): Maker => skippable("lookahead", make, 0);

function loop(site: Site, makeItem: Maker, makeSeparator?: Maker): Part {
  const { below, chance, choose } = site.random;
  const item = makeItem(site);
  const separator = makeSeparator?.({ ...site, leftmost: site.leftmost && item.nullable });
  const min = choose([undefined, undefined, undefined, 0, 1, 1, 1, 2]);
  const least = min ?? 0;
  const max = chance(0.3) ? least + below(4) : undefined;
  const bounds = settings(site, { min, max }, { min: least ? 0 : 1, max: 2 });
  function write(pen: Pen): string {
    const wanted =
      pen.room.left > 20 ? 1 + below(12)
      : pen.room.left > 0 ? below(3)
      : 0;
    // Some texts have one item too few, or one too many.
    const outside = chance(0.12) ? choose([least - 1, (max ?? least) + 1]) : undefined;
    const rounds = outside ?? Math.min(least + wanted, max ?? Infinity);
    let text = "";
    for (let round = 0; round < rounds && (round < (outside ?? least) || pen.room.left > 0); round++)
      text += (round > 0 && separator ? separator.write(pen) : "") + item.write(pen);
    return text;
  }
  return {
    term:
      separator ?
        call("sepBy", item.term, separator.term, ...bounds)
      : call("multiple", item.term, ...bounds),
    nullable: least === 0 || item.nullable,
    shape: { is: "list", of: item.shape },
    write,
  };
}

const lexeme =
  (make: Maker): Maker =>
  (site) => {
    const comments = token("[ \\n]*(?:#[^\\n]*[ \\n]*)*", ["", " ", "\n  ", "#a\n", " # #\n #"]);
    const spaces = [undefined, token(" *", ["", " "]), comments, site.options.tidy ? mark : any];
    const space = site.random.choose(spaces);
    const makers = [make, space ?? token("\\s*", ["", " ", " ", "\n  ", "\r\n"])];
    const other = call("string", data(","));
    const { part, parts } = sequence(site, makers, (term, spaceTerm) =>
      call("lexeme", term, ...omissible(site, space && spaceTerm, other)),
    );
    return { ...part, shape: parts[0]!.shape };
  };

const punctuation: Maker = (site) =>
  (site.options.tidy ? site.random.choose([mark, mark, lexeme(mark)]) : any)(site);

export const multiple =
  (item: Maker): Maker =>
  (site) =>
    loop(site, marked(item));
export const sepBy =
  (item: Maker): Maker =>
  (site) =>
    loop(site, item, punctuation);
export const repeated =
  (item: Maker): Maker =>
  (site) =>
    site.random.choose([multiple, sepBy])(item)(site);

/** From 1 to 12 parts. A long sequence has mostly leaves, so that its texts stay likely to match. */
export const anySequence: Maker = (site) => {
  const { below, chance, weighted } = site.random;
  const length = weighted([
    [1, 1],
    [8, 2],
    [6, 3],
    [2, 4 + below(9)],
  ]);
  const makers = times(length, (index): Maker => {
    const make = length > 3 && chance(0.75) ? anyLeaf : any;
    if (!site.options.tidy || index === 0) return make;
    return (
      index % 2 === 1 && length > 2 ? punctuation
      : length > 2 ? make
      : marked(make)
    );
  });
  return concat(...makers)(site);
};

const label =
  (make: Maker): Maker =>
  (site) =>
    wrap(
      "label",
      make,
      scalar(site, site.random.choose(["thing", "item", "Word", "'abc'"]), ["other"]),
    )(site);

const rule =
  (make: Maker): Maker =>
  (site) => {
    const isPublished = site.random.chance(0.3);
    const part = (isPublished ? closed(make) : make)(site);
    const term = call("rule", scalar(site, "part", ["other"]), part.term);
    return { ...part, term: isPublished ? code("published($0)", (same) => same, term) : term };
  };

export const recover =
  (make: Maker): Maker =>
  (site) => {
    const skipTo = site.options.tidy ? call("token", data("\\W|$")) : call("string", data(","));
    return wrap("recover", make, skipTo)(site);
  };

/** The part's type becomes a union with that of another parser, or is erased. */
const blurred =
  (make: Maker): Maker =>
  (site) => {
    if (site.random.chance(0.3)) {
      const part = hidden(make)(site);
      return { ...part, term: erased(site, part.term) };
    }
    const part = make(site);
    return { ...part, term: union(site, part.term, make(site).term) };
  };

/** The part, perhaps inside something that passes its value on. A twin must see through all of these. */
export const disguised =
  (make: Maker): Maker =>
  (site) => {
    if (blurs(site)) return blurred(make)(site);
    if (site.random.chance(0.6)) return make(site);
    const disguises = [
      label,
      rule,
      recover,
      lexeme,
      (inner: Maker) => wrap("atomic", inner),
      (inner: Maker) => or(inner, marked(inner)),
    ];
    return site.random.choose(disguises)(make)(site);
  };

export function structures({ options, random }: Site): Kinds {
  const notContextFree = options.leftRecursive && !options.compiled ? 0 : 1;
  const reshaped =
    (make: Maker, shape: (part: Part) => Part["shape"]): Maker =>
    (site) => {
      const part = make(site);
      return { ...part, shape: shape(part) };
    };
  // In a tidy grammar a lookahead or a `not` stands before something that lets it pass.
  const guard: Maker = (site) => {
    const part = any(site);
    const { part: both } = sequence(site, [lookahead(() => part), () => part], (...terms) =>
      call("concat", ...terms),
    );
    return both;
  };
  // A loop whose item reads a part and leaves it for what follows.
  const idleLoop: Maker = (site) => {
    const part = any(site);
    const peek = lookahead(() => part);
    const item = random.choose([peek, peek, or(peek, mark), concat(peek, optional(mark))]);
    const idle: Maker = (site) => loop(site, item, random.choose([undefined, undefined, peek]));
    return concat(idle, () => part)(site);
  };
  const refusing = skippable("not", options.tidy ? random.choose([anyLeaf, exactly("a")]) : any, 0);
  return {
    concat: [10, anySequence],
    or: [
      10,
      (site) =>
        or(...times(2 + random.below(options.tidy ? 4 : 2), (index) => (index ? marked(any) : any)))(site),
    ],
    multiple: [5, multiple(any)],
    sepBy: [options.tidy ? 7 : 3, sepBy(any)],
    optional: [4, optional(marked(any))],
    surround: [options.tidy ? 4 : 2, keeping("surround", 1, punctuation, any, punctuation)],
    after: [1, keeping("after", 1, punctuation, any)],
    lexeme: [options.tidy ? 3 : 1, lexeme(any)],
    text: [2, reshaped(wrap("text", any), () => TEXT)],
    span: [
      1,
      reshaped(wrap("span", any), ({ shape }) => ({ is: "object", fields: { value: shape, start: OTHER } })),
    ],
    label: [3, label(any)],
    rule: [0.7, rule(any)],
    recover: [options.meanings ? 2 : 0.5, recover(any)],
    atomic: [2 * notContextFree, wrap("atomic", any)],
    lookahead: [notContextFree, options.tidy ? guard : lookahead(any)],
    idleLoop: [0.7 * notContextFree, idleLoop],
    not: [1.5 * notContextFree, options.tidy ? keeping("after", 1, refusing, any) : refusing],
    blurred: [options.vague ? 3 : 0, blurred(any)],
  };
}
