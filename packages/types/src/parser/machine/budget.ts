// How far the checker may go on one text. The machine's runs are counted in thousands of steps.
import type { First } from "../text/text.ts";

/** The compiler allows 5 million instantiations, for a parse together with its error and its completions. */
interface WithinInstantiations {
  /** A short text gets a first run without pauses. */
  short: "8";
  afterShort: "100";
  long: "100";
  /** A parse that takes longer than this to fail gets no error. */
  toExplain: "50";
  loud: "100";
  /** The steps of one pause (pace.ts). */
  pause: 7;
  /** The states of compiled types, in fours. */
  compiled: "1200";
  /** The states of one pause in those. */
  compiledPause: 1;
  /** The most items that `flat` and `keys` list. They copy a list again and again, which costs the square of its length. */
  copied: "900";
}

/** The compilers that are written in JavaScript keep about 14 KB for each step, and all of it must fit a heap of 512 MB. */
interface WithinHeap {
  short: "8";
  afterShort: "18";
  long: "23";
  toExplain: "7";
  loud: "17";
  pause: 2;
  compiled: "600";
  compiledPause: 3;
  copied: "400";
}

/** Only TypeScript 7 takes a surrogate pair for one character. */
export type Budget = First<"𝄪"> extends "𝄪" ? WithinInstantiations : WithinHeap;
