// A regex is read into the nodes of a grammar, plus a few of its own, and runs on the same machine.

export interface Literally<Characters> {
  kind: "string";
  text: Characters;
}

export interface Terms<Parsers> {
  kind: "concat";
  parsers: Parsers;
}

export interface Alternatives<Parsers> {
  kind: "or";
  parsers: Parsers;
}

export interface Repeat<P, Min, Max, IsReluctant> {
  kind: "multiple";
  parser: P;
  min: Min;
  max: Max;
  isReluctant: IsReluctant;
}

export interface Assertion<Kind extends "lookahead" | "not", P> {
  kind: Kind;
  parser: P;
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
