// Finds where a run of characters ends. This is the inner loop of most tokens, so it is written for cost.
import type { Indexable } from "../../internal/indexable.ts";

/** A text cut after a run. `Outcome` is "empty", "ended", or "unfinished" if the run may go on. */
interface Cut<Run, Rest, Outcome> {
  run: Run;
  rest: Rest;
  outcome: Outcome;
}

type CutShort<S, Set, Run extends string> =
  S extends `${infer Next}${infer Rest}` ?
    Next extends Set ?
      CutShort<Rest, Set, `${Run}${Next}`>
    : Cut<Run, S, "ended">
  : Cut<Run, "", "ended">;

/**
 * Cuts off one character of `Lead`, and up to seven of `Set`. It takes eight at once and then halves its way to the
 * first that is no member, which costs half as much as a loop.
 */
export type CutRun<S, Lead, Set> =
  S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer Rest}` ?
    A extends Lead ?
      B | C | D extends Set ?
        E | F extends Set ?
          G extends Set ?
            H extends Set ?
              Cut<`${A}${B}${C}${D}${E}${F}${G}${H}`, Rest, "unfinished">
            : Cut<`${A}${B}${C}${D}${E}${F}${G}`, `${H}${Rest}`, "ended">
          : Cut<`${A}${B}${C}${D}${E}${F}`, `${G}${H}${Rest}`, "ended">
        : E extends Set ? Cut<`${A}${B}${C}${D}${E}`, `${F}${G}${H}${Rest}`, "ended">
        : Cut<`${A}${B}${C}${D}`, `${E}${F}${G}${H}${Rest}`, "ended">
      : B extends Set ?
        C extends Set ?
          Cut<`${A}${B}${C}`, `${D}${E}${F}${G}${H}${Rest}`, "ended">
        : Cut<`${A}${B}`, `${C}${D}${E}${F}${G}${H}${Rest}`, "ended">
      : Cut<A, `${B}${C}${D}${E}${F}${G}${H}${Rest}`, "ended">
    : Cut<"", S, "empty">
  : S extends `${infer A}${infer Rest}` ?
    A extends Lead ?
      CutShort<Rest, Set, A>
    : Cut<"", S, "empty">
  : Cut<"", "", "empty">;

type UpTo<S, Stops extends string> = S extends `${infer Head}${Stops}${string}` ? Head : S;

/** Searching for a union of stops gives the text before each. The nearest is the one that holds no stop. */
type UpToAny<S, Set extends Indexable> =
  S extends Set["holdsListed"] ? Exclude<UpTo<S, Set["listed"]>, Set["holdsListed"]> : S;

type UpToNearest<S, Set extends Indexable> =
  S extends Set["holdsListed"] ? UpToAny<UpTo<S, Set["fallback"]>, Set> : S;

/** The text before the first character that a negated set stops at. A search in a string costs the same at any length. */
export type Unstopped<S, Set extends Indexable> = UpToNearest<UpTo<S, Set["delimiter"]>, Set>;
