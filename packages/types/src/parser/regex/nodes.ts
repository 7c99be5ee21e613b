// A regex is read into the nodes of a grammar, plus a few of its own, and runs on the same machine.
//
// Some nodes have a `form`, by which machine/tokens.ts knows the everyday tokens:
//   "text"    fixed characters, perhaps in any case
//   "set"     one of some listed characters
//   "run"     `*` or `+` of such a set
//   "until"   `*` or `+` of a negated set
//   "guard"   a negative lookahead for one of some listed characters
//   "prefix"  something optional, or another negative lookahead
import type { Loose } from "../../internal/views.ts";
import type { AnyOne, First } from "../text/text.ts";
import type { AnyRegexNode } from "./views.ts";

export interface Literally<Characters> {
  kind: "string";
  form: "text";
  text: Characters;
  starts: First<Characters>;
}

type Blanks<Text, Done extends string = ""> =
  Text extends `${AnyOne}${infer Rest}` ? Blanks<Rest, `${Done}${AnyOne}`> : Done;

/** ASCII text under the flag `i`. `blanks` is a pattern for as many characters. */
export interface Caseless<Text extends string> {
  kind: "caseless";
  form: "text";
  starts: Lowercase<First<Text>> | Uppercase<First<Text>>;
  blanks: Blanks<Text>;
  cases: `${Lowercase<Text>}${Uppercase<Text>}`;
}

export interface Terms<Parsers> {
  kind: "concat";
  parsers: Parsers;
}

export interface Alternatives<Parsers> {
  kind: "or";
  parsers: Parsers;
}

export interface Repeat<P extends Loose<AnyRegexNode>, Min, Max, IsReluctant> {
  kind: "multiple";
  parser: P;
  min: Min;
  max: Max;
  isReluctant: IsReluctant;
  /** Whether it is greedy, has no upper bound, and repeats a set that can be taken many characters at a time. */
  isRun: Max | IsReluctant extends undefined | false ? P["allowsRuns"] : false;
  form: this["isRun"] extends true ?
    Min extends 0 | 1 ?
      P["isNegated"] extends true ?
        "until"
      : "run"
    : undefined
  : Min extends 0 ? "prefix"
  : undefined;
}

export interface Assertion<Kind extends "lookahead" | "not", P extends Loose<AnyRegexNode>> {
  kind: Kind;
  parser: P;
  form: Kind extends "lookahead" ? undefined
  : P["isPlain"] extends true ? "guard"
  : "prefix";
}

/** `^`, `$`, `\b` or `\B`. `Marks` are the characters that end a line, or that make a word. */
export interface Boundary<Edge, Marks> {
  kind: "boundary";
  edge: Edge;
  marks: Marks;
}

/** Groups are numbered from "0", as places in the tuple of captures. */
export interface Capture<Index, P> {
  kind: "capture";
  index: Index;
  parser: P;
}

/** Each round of a loop starts by forgetting the groups inside it. */
export interface Forget<Indexes, P> {
  kind: "forget";
  indexes: Indexes;
  parser: P;
}

/** `Group` is a group's number as written, or its name. */
export interface Backreference<Group> {
  kind: "backreference";
  group: Group;
}

/** Valid syntax whose matches the checker cannot decide. */
export interface Undecidable {
  kind: "opaque";
}
