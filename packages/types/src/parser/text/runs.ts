// Finds where a run of characters ends. This is the inner loop of most tokens, so it is written for cost.
import type { Loose } from "../../internal/views.ts";

/**
 * A text cut into a run, the character after it ("" at the end), and the rest. `Outcome` is "empty", "ended", or
 * "unfinished" if the run may go on.
 */
interface Cut<Taken, Next, Rest, Outcome> {
  run: Taken;
  next: Next;
  rest: Rest;
  outcome: Outcome;
}

export type AnyCut = Loose<Cut<string, string, string, string>>;

/** For the last few characters of a text. */
type CutToEnd<S, Set, Taken extends string> =
  S extends `${infer Next}${infer Rest}` ?
    Next extends Set ?
      CutToEnd<Rest, Set, `${Taken}${Next}`>
    : Cut<Taken, Next, Rest, "ended">
  : Cut<Taken, "", "", "ended">;

/** Goes on with a run that has eight characters already, for four more. */
type CutLonger<S, Set, Taken extends string> =
  S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer Rest}` ?
    A | B extends Set ?
      C | D extends Set ? Cut<`${Taken}${A}${B}${C}${D}`, E, Rest, E extends Set ? "unfinished" : "ended">
      : C extends Set ? Cut<`${Taken}${A}${B}${C}`, D, `${E}${Rest}`, "ended">
      : Cut<`${Taken}${A}${B}`, C, `${D}${E}${Rest}`, "ended">
    : A extends Set ? Cut<`${Taken}${A}`, B, `${C}${D}${E}${Rest}`, "ended">
    : Cut<Taken, A, `${B}${C}${D}${E}${Rest}`, "ended">
  : CutToEnd<S, Set, Taken>;

/**
 * Cuts off one character of `Lead`, and up to eleven of `Set`. It takes eight at once and then halves its way to the
 * first that is no member, which costs half as much as a loop.
 */
export type CutRun<S, Lead, Set> =
  S extends `${infer A}${infer B}${infer C}${infer D}${infer E}${infer F}${infer G}${infer H}${infer Rest}` ?
    A extends Lead ?
      B | C | D extends Set ?
        E | F extends Set ?
          G | H extends Set ? CutLonger<Rest, Set, `${A}${B}${C}${D}${E}${F}${G}${H}`>
          : G extends Set ? Cut<`${A}${B}${C}${D}${E}${F}${G}`, H, Rest, "ended">
          : Cut<`${A}${B}${C}${D}${E}${F}`, G, `${H}${Rest}`, "ended">
        : E extends Set ? Cut<`${A}${B}${C}${D}${E}`, F, `${G}${H}${Rest}`, "ended">
        : Cut<`${A}${B}${C}${D}`, E, `${F}${G}${H}${Rest}`, "ended">
      : B extends Set ?
        C extends Set ?
          Cut<`${A}${B}${C}`, D, `${E}${F}${G}${H}${Rest}`, "ended">
        : Cut<`${A}${B}`, C, `${D}${E}${F}${G}${H}${Rest}`, "ended">
      : Cut<A, B, `${C}${D}${E}${F}${G}${H}${Rest}`, "ended">
    : Cut<"", A, `${B}${C}${D}${E}${F}${G}${H}${Rest}`, "empty">
  : S extends `${infer A}${infer Rest}` ?
    A extends Lead ?
      CutToEnd<Rest, Set, A>
    : Cut<"", A, Rest, "empty">
  : Cut<"", "", "", "empty">;

/** All the text after the run of a `Cut`. */
export type AfterRun<Parts extends AnyCut> = `${Parts["next"]}${Parts["rest"]}`;

/** What a search needs of a negated `CharacterSet`. */
interface NegatedSet {
  listed: string;
  delimiter: string;
  fallback: string;
  holdsListed: string;
}

type UpTo<S, Stops extends string> = S extends `${infer Head}${Stops}${string}` ? Head : S;

/** Searching for a union of stops gives the text before each. The nearest is the one that holds no stop. */
type UpToAny<S, Set extends NegatedSet> = Exclude<UpTo<S, Set["listed"]>, Set["holdsListed"]>;

/** That search costs as much as the stops are many. A set that stops at letters, such as `\W`, mostly has short runs. */
type UpToNext<S, Set extends NegatedSet, Taken extends string = "", Left = "...."> =
  Left extends `.${infer Fewer}` ?
    S extends `${infer Character}${infer Rest}` ?
      Character extends Set["listed"] ?
        Taken
      : UpToNext<Rest, Set, `${Taken}${Character}`, Fewer>
    : Taken
  : `${Taken}${UpToAny<S, Set> & string}`;

type UpToListed<S, Set extends NegatedSet> =
  S extends Set["holdsListed"] ?
    "a" extends Set["listed"] ?
      UpToNext<S, Set>
    : UpToAny<S, Set>
  : S;

type UpToNearest<S, Set extends NegatedSet> =
  S extends Set["holdsListed"] ? UpToListed<UpTo<S, Set["fallback"]>, Set> : S;

/** The text before the first character that a negated set stops at. A search in a string costs the same at any length. */
export type Unstopped<S, Set extends NegatedSet> = UpToNearest<UpTo<S, Set["delimiter"]>, Set>;
