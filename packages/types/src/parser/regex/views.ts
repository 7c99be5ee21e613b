// The fields of what the regex reader makes. ../../internal/views.ts says what a view is.
import type { Loose, TupleOf, Unchecked } from "../../internal/views.ts";
import type { Count } from "../loops/count.ts";

/** nodes.ts and `CharacterSet` say which kind has which field, and what it means. */
export interface AnyRegexNode {
  kind: Unchecked;
  form: "text" | "set" | "run" | "until" | "guard" | "prefix" | undefined;
  starts: unknown;
  parser: AnyRegexNode;
  parsers: TupleOf<AnyRegexNode>;

  // Text
  text: string;
  blanks: string;
  cases: string;

  // Sets
  listed: string;
  isNegated: boolean;
  isUnsure: boolean;
  isUnicode: boolean;
  isPlain: boolean;
  allowsRuns: boolean;
  delimiter: string;
  fallback: string;
  holdsListed: string;

  // Repetitions
  min: number;
  max: number | undefined;
  isReluctant: boolean;
  isRun: boolean;

  // Boundaries
  edge: "^" | "$" | "b" | "B";
  marks: string;

  // Groups
  index: string;
  indexes: string;
  group: string;
}

export type AnyFlags = Loose<{ status: string; i: boolean; m: boolean; s: boolean; u: boolean }>;

export type AnyMembers = Loose<{ listed: string; isNegated: boolean; isUnsure: boolean }>;

/** A `Read`, a class that is being read, or the reason why nothing was read. */
export type AnyRead = Loose<{ status: string; what: string; value: unknown; after: string; next: unknown }>;

/** What is known of the whole regex. */
export interface AnyFacts {
  flags: AnyFlags;
  groups: Count;
  /** The captures before anything has matched. */
  blank: unknown[];
  names: [name: unknown, index: unknown];
  /** Each is a group as written, and the source from there on. */
  references: [group: unknown, source: unknown];
}

/** What reading a regex comes to. */
export interface AnyRegex {
  status: "finished" | "failed" | "bad flags" | "unknown";

  // Once it has finished
  node: AnyRegexNode;
  terms: TupleOf<AnyRegexNode>;
  facts: AnyFacts;

  // Once it has failed
  reason: string;
  at: string;
}
