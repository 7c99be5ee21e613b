// Reads one definition or extension, given the code that follows its name. That code runs on into the definitions
// after it, so the work here is to find where each part of this one ends.
import type { Defer, Result, x1e9 } from "@twintype/types";
import type { HoldsMoreThanNames } from "./patterns.ts";
import type { Before, FirstWord, PastWord, Trim } from "./text.ts";

/** What was read, and the code after it. */
interface Read<Found, Rest> {
  found: Found;
  rest: Rest;
}

type Joining<Code, Mark extends string, Found> =
  Code extends `${FirstWord<Code> & string}${infer Rest}` ?
    Trim<Rest> extends `${Mark}${infer More}` ?
      Defer<Joining<Trim<More>, Mark, Found | FirstWord<Code>>>
    : Result<Read<Found | FirstWord<Code>, Trim<Rest>>>
  : never;

/** Names with `Mark` between them, and perhaps before the first. */
export type Joined<Code, Mark extends string> = x1e9<
  Joining<Code extends `${Mark}${infer Rest}` ? Trim<Rest> : Code, Mark, never>
>;

/** Directives, of which the names are kept. Arguments in a schema are constants, so they hold no parentheses. */
type Directives<Code, Found = never> =
  Code extends `@${infer Rest}` ?
    Directives<PastArguments<PastWord<Trim<Rest>>>, Found | FirstWord<Trim<Rest>>>
  : Read<Found, Code>;

type PastArguments<Code> = Code extends `(${string})${infer Rest}` ? Trim<Rest> : Code;

/** The code after the bracket that closes the one just before `Code`. `Depth` has a dot for each inner one that is open. */
export type PastClosing<Code, Open extends string, Close extends string, Depth extends string = ""> =
  Code extends `${infer Inside}${Close}${infer Rest}` ?
    Inside extends `${string}${Open}${infer Inner}` ?
      PastClosing<`${Inner}${Close}${Rest}`, Open, Close, `.${Depth}`>
    : Depth extends `.${infer Less}` ? PastClosing<Rest, Open, Close, Less>
    : Rest
  : "";

/** A body up to its closing brace, without the object values in it. An unclosed body gives `undefined`. */
type Braced<Code, Done extends string> =
  Code extends `${infer Inside}}${infer Rest}` ?
    Inside extends `${infer Kept}{${infer Inner}` ?
      Defer<
        Braced<
          Inner extends `${string}{${string}` ? PastClosing<`${Inner}}${Rest}`, "{", "}"> : Rest,
          `${Done}${Kept} `
        >
      >
    : Result<`${Done}${Inside}`>
  : Result<undefined>;

type DroppingDirectives<Code, Done extends string> =
  Code extends `${infer Kept}@${infer Rest}` ?
    Defer<
      DroppingDirectives<
        Rest extends `deprecated(${string})${infer After}` ? After : PastArguments<PastWord<Trim<Rest>>>,
        `${Done}${Kept} `
      >
    >
  : Result<`${Done}${Code & string}`>;

/**
 * The *outline* of the members that start at `Code` and end at a closing brace: their code, without directives and
 * object values. Each `:` that is left follows the name of a field or an argument, and parentheses do not nest.
 */
export type Outline<Code> =
  x1e9<Braced<Code, " ">> extends infer Body extends string ?
    Body extends `${string}@${string}` ?
      x1e9<DroppingDirectives<`${Body} `, "">>
    : `${Body} `
  : " ";

/** A definition or an extension. The compiler works out each member when it is first read. */
export interface Part<Kind, Code> {
  kind: Kind;
  implementing: FirstWord<Code> extends "implements" ? Joined<PastWord<Code>, "&"> : Read<never, Code>;
  directives: Directives<RestOf<this["implementing"]>>;
  members: RestOf<this["directives"]> extends `=${infer Rest}` ? Joined<Trim<Rest>, "|"> : Read<never, "">;
  /** The code from the body on. If no other definition can start before the next brace, that brace is the body's. */
  fromBody: Code extends `{${string}` ? Code
  : Code extends `${infer Head}{${infer Rest}` ?
    Head extends HoldsMoreThanNames ? RestOf<this["directives"]>
    : Code extends `implements${string}` | `@${string}` ? `{${Rest}`
    : Code
  : RestOf<this["directives"]>;
  outline: this["fromBody"] extends `{${infer Rest}` ? Outline<Rest> : never;
  /** A keyword and a name also meet inside a body, as in `enum Word { type User }`. There a `}` comes first. */
  isReal: this["fromBody"] extends `{${string}` ? true
  : this["fromBody"] extends `=${string}` ? true
  : this["fromBody"] extends `${":" | "("}${string}` ? false
  : Before<this["fromBody"], "{"> extends `${string}}${string}` ? false
  : true;
}

type RestOf<Reading> = Reading extends Read<unknown, infer Rest> ? Rest : never;
