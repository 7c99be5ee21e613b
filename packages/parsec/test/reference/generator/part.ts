// What the generator's files share. A `Maker` makes a random `Part` of a grammar, for a `Site` in it.
import { childrenOf, type Term, withChildren } from "../description.ts";
import type { Random } from "../random.ts";

export interface GrammarOptions {
  /** Keep branches and items apart with punctuation, as real languages do, and write long texts. */
  readonly tidy?: boolean;
  /** Also use twins, folds and precedence tables. */
  readonly meanings?: boolean;
  /** Also use actions, wherever a twin may stand. */
  readonly actions?: boolean;
  /** Mostly use actions, and write in them plain JavaScript that may be refused. */
  readonly javascript?: boolean;
  /** Also use `context`, `within`, `echo`, `check` and `lookup`. */
  readonly contextual?: boolean;
  /** Let one kind of token, the same throughout the grammar, be a `hole`. */
  readonly holes?: boolean;
  /** Give some arguments a type that is wide, optional or a union. */
  readonly vague?: boolean;
  /** Also use constants whose types are declared: wide, optional, branded, or unions of lists and objects. */
  readonly declared?: boolean;
  /** Also use what the type checker can't follow: `gen`, `custom`, plain functions and rare regex syntax. */
  readonly unmirrored?: boolean;
  /** Let rules be left-recursive. Unless it is `compiled`, the grammar is then kept context-free, for the reference. */
  readonly leftRecursive?: boolean;
  /** The grammar is to compile, so no plain function or annotation may depend on a recursive rule's type. */
  readonly compiled?: boolean;
  /** Kinds to leave out, by their names in the tables of kinds. */
  readonly without?: readonly string[];
  /** How deep combinators nest in one rule. */
  readonly depth?: number;
}

/** What is known of a part's value, so that it can be given a twin that suits it. */
export type Shape = { readonly likely?: Shape | undefined } & (
  | { readonly is: "text" | "number" | "boolean" | "dictionary" | "other" }
  /** The compiler knows nothing of it, as of a recursive rule. `likely` is a guess. */
  | { readonly is: "opaque" }
  | { readonly is: "tuple"; readonly items: readonly Shape[] }
  | { readonly is: "list" | "maybe"; readonly of: Shape }
  | { readonly is: "object"; readonly fields: Fields; readonly optional?: Fields }
);

type Fields = Readonly<Record<string, Shape>>;

export const NUMBER: Shape = { is: "number" };
export const TEXT: Shape = { is: "text" };
export const OTHER: Shape = { is: "other" };

/** The state of a text that is being written. */
export interface Pen {
  /** How many rules it is inside of. */
  readonly depth: number;
  /** How many more characters are wanted. Leaves count it down, and loops go on while it lasts. */
  readonly room: { left: number };
  /** The text that an `echo` of the context should repeat. */
  readonly opened?: string;
}

export interface Part {
  readonly term: Term;
  /** Whether it may match without consuming text. */
  readonly nullable: boolean;
  readonly shape: Shape;
  /** Writes a text that it is likely to match. */
  readonly write: (pen: Pen) => string;
}

export interface Site {
  readonly random: Random;
  readonly options: GrammarOptions;
  /** How many more levels of combinators may nest here. */
  readonly levels: number;
  /** Whether the rule may get here without consuming text. A mention of itself would be left recursion. */
  readonly leftmost: boolean;
  /** Whether rules may not be mentioned here. */
  readonly closed: boolean;
  /** Makes a part of any kind, a level further in. */
  readonly any: Maker;
  /** Gives a punctuation mark that the grammar has not used lately. */
  readonly freshMark: () => string;
}

export type Maker = (site: Site) => Part;

/** Kinds of part by name, each with how often it is chosen. */
export type Kinds = Record<string, readonly [weight: number, make: Maker]>;

export const any: Maker = (site) => site.any(site);

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** A part with no mention of a rule, if the grammar is to compile. */
export const closed =
  (make: Maker): Maker =>
  (site) =>
    make({ ...site, closed: site.closed || !!site.options.compiled });

const withoutRecover = (term: Term): Term =>
  "call" in term && term.call === "recover" ?
    withoutRecover(term.args[0]!)
  : withChildren(term, childrenOf(term).map(withoutRecover));

/** A part that the checker will know only by its output, which would not say what a `recover` may skip. */
export const hidden =
  (make: Maker): Maker =>
  (site) => {
    const part = closed(make)(site);
    return site.options.compiled ? { ...part, term: withoutRecover(part.term) } : part;
  };
