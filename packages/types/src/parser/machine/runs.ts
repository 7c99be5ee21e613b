// The instructions that take a run of characters and never give any back.
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose } from "../../internal/views.ts";
import type { AnyRegexNode } from "../regex/views.ts";
import type { Hole } from "../text/holes.ts";
import type { Latin1Character } from "../text/categories.ts";
import type { Fail, GiveUp, Link, Switch } from "./instructions.ts";
import type { Plan } from "./plan.ts";
import type { MatchRegex } from "./regex-code.ts";
import type { AnyCode } from "./views.ts";

export type BeyondLatin1 = "the checker cannot tell whether this regex matches a character beyond Latin-1";

/** What follows the place where `Set` did not match. If the set is unsure, it might have matched there after all. */
export type Past<Set extends Loose<AnyRegexNode>, K extends AnyCode> =
  Set["isUnsure"] extends true ? Switch<Latin1Character | Hole | "", K, GiveUp<BeyondLatin1>> : Link<K>;

/**
 * Takes one character of `Lead` and all of `Set` that follow, or nothing if there is none and `Min` is 0. As "word" it
 * pushes that text, and as "skip" it does not. `empty`, `ended` and `unfinished` are the code for the outcomes of `CutRun`.
 */
export interface TakeRun<
  Op,
  Lead extends Loose<AnyRegexNode>,
  Set extends Loose<AnyRegexNode>,
  Min,
  K extends AnyCode,
  Otherwise extends AnyCode = Fail,
> {
  op: Op;
  role: Op | Min extends "word" | 0 ? "step" : "run";
  reads: Lead["starts"];
  ahead: Min extends 0 ? Link<K> : never;
  lead: Lead["listed"];
  characters: Set["listed"];
  empty: Past<Lead, Min extends 0 ? K : Otherwise>;
  ended: Past<Set, K>;
  unfinished: Op extends "word" ? LongWord<Set, K> : TakeRun<"skip", Set, Set, 0, K>;
}

/** Goes on with a word that is longer than one step takes. */
interface LongWord<Set extends Loose<AnyRegexNode>, K extends AnyCode> {
  op: "regex";
  regex: "longWord";
  role: "step";
  characters: Set["listed"];
  empty: this["ended"];
  ended: Past<Set, K>;
  unfinished: this;
}

/** Pushes the text up to the first character that the negated `Set` stops at. */
export interface Until<Set extends AnyRegexNode, Min, K extends AnyCode, Otherwise> {
  op: "until";
  regex: "until";
  role: "step";
  reads: Set["starts"];
  ahead: Min extends 0 ? this["next"] : never;
  operand: Set;
  delimiter: Set["delimiter"];
  /** Matches the text before the delimiter if that is not the run: it holds another stop, or is too short. */
  isNoRun: Set["holdsListed"] | (Min extends 0 ? never : "");
  move: Plan<Sealed<this["next"]>, this["delimiter"]>;
  next: Link<K>;
  empty: Min extends 0 ? this["next"] : Otherwise;
}

/**
 * Passes over any whitespace. Mostly there is none, or one space, and the planner takes that together with what
 * follows. `Then` is the code for the rest of the run.
 */
interface Blank<Set extends AnyRegexNode, Then, K extends AnyCode> {
  op: "look";
  role: "character";
  reads: Set["listed"];
  ahead: this["otherwise"];
  next: Then;
  otherwise: Past<Set, K>;
}

/** Passes over at least `Min` characters of `Set`, and all that follow. */
export type Skip<Set extends AnyRegexNode, Min, K extends AnyCode> =
  " " extends Set["listed"] ?
    Min extends 0 ?
      Blank<Set, Blank<Set, TakeRun<"skip", Set, Set, 0, K>, K>, K>
    : MatchRegex<Set, Blank<Set, TakeRun<"skip", Set, Set, 0, K>, K>, undefined>
  : TakeRun<"skip", Set, Set, Min, K>;
