// The named groups of a regex, which its value has as the member `groups`.
import type { Digit } from "../../internal/digits.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose } from "../../internal/views.ts";
import type { IsUnion } from "../../utilities/predicates/is-union.ts";
import type { AnyFacts, AnyRegexNode } from "./views.ts";

type Node = Loose<AnyRegexNode>;

type NameIn<Aliases> = Aliases extends `<${infer Name}>` ? Name : never;

/** For each name, the place of its group in the regex's value. It is `undefined` if no group has a name. */
export type PlacesOf<Names extends AnyFacts["names"]> =
  [NameIn<Names[0]>] extends [never] ? undefined
  : { [Entry in Names as NameIn<Entry[0]>]: Exclude<Entry[0], `<${string}`> };

/** A match and its groups, with those that have a name. */
export type WithGroups<Parts extends Indexable, Places> =
  Places extends undefined ? Parts
  : Parts & { groups: { [Name in keyof Places]: Parts[Places[Name] & string] } };

// What a group can match, for a text that the checker cannot see

type Inside<P extends Node> =
  P extends unknown ?
    P["kind"] extends "concat" | "or" ? P["parsers"][number]
    : P["kind"] extends "capture" | "forget" | "lookahead" | "not" | "multiple" ? P["parser"]
    : never
  : never;

type IfCapture<P extends Node, Index> =
  P extends unknown ?
    [P["kind"], P["index"]] extends ["capture", Index] ?
      P
    : never
  : never;

/** The group at `Index`. One in a lookbehind is not among the nodes. */
type CaptureAt<Level extends Node, Index> =
  [Level] extends [never] ? { kind: "opaque" }
  : [IfCapture<Level, Index>] extends [never] ? CaptureAt<Inside<Level>, Index>
  : IfCapture<Level, Index>;

type ListedBy<P extends Node> =
  [P["kind"], P["isNegated"], P["isUnsure"]] extends ["set", false, false] ? P["listed"] : string;

/** The texts of a sequence. With a second choice in it they would multiply, so that is any string. */
type Joined<Terms, Room extends string, Before extends string = ""> =
  string extends Before ? string
  : Terms extends [infer Term extends Node, ...infer Rest] ?
    string extends TextsOf<Term, Room> ? string
    : [IsUnion<Before>, IsUnion<TextsOf<Term, Room>>] extends [true, true] ? string
    : Joined<Rest, Room, `${Before}${TextsOf<Term, Room>}`>
  : Before;

/** The texts that `P` can match, if they are few, and else `string`. `Room` has a dot for each level that it may go down. */
type TextsOf<P extends Node, Room extends string> =
  Room extends `.${infer Less}` ?
    P extends unknown ?
      Sealed<
        P["kind"] extends "string" ? P["text"]
        : P["kind"] extends "set" ? ListedBy<P>
        : P["kind"] extends "capture" | "forget" ? TextsOf<P["parser"], Less>
        : P["kind"] extends "or" ? TextsOf<P["parsers"][number], Less>
        : P["kind"] extends "concat" ? Joined<P["parsers"], Less>
        : P["kind"] extends "boundary" | "lookahead" | "not" ? ""
        : [P["kind"], P["max"]] extends ["multiple", 1] ?
          TextsOf<P["parser"], Less> | (P["min"] extends 0 ? "" : never)
        : string
      >
    : never
  : string;

type IsDigits<P extends Node> =
  P["kind"] extends "multiple" ?
    P["min"] extends 0 ?
      false
    : IsDigits<P["parser"]>
  : [ListedBy<P>] extends [Digit] ? true
  : false;

type TextOfCapture<P extends Node> =
  P["kind"] extends "capture" ?
    IsDigits<P["parser"]> extends true ?
      `${number}`
    : TextsOf<P["parser"], "......">
  : string;

/** The `groups` of any match of the regex `Whole`. `Sure` is the indexes of those that always take part. */
export type OrdinaryGroups<Whole extends Node, Names extends AnyFacts["names"], Sure> = {
  groups: {
    [Entry in Names as NameIn<Entry[0]>]:
      TextOfCapture<CaptureAt<Whole, Entry[1]>> | (Entry[1] extends Sure ? never : undefined);
  };
};
