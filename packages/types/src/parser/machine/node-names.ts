// What an error message calls a node.
import type { Loose } from "../../internal/views.ts";
import type { AnyNode } from "../grammar/views.ts";
import type { EndOfInput, NameFrom, Quote } from "../text/names.ts";

export type PatternName<P extends Loose<AnyNode>> = `/${P["pattern"]}/${P["flags"]}`;

/** The name of `not(P)`, where `P` has matched `Text`. */
export type NameOfNot<P extends Loose<AnyNode>, Text extends string> = `anything but ${P["kind"] extends (
  "token" | "regex"
) ?
  PatternName<P>
: P["kind"] extends "end" ? EndOfInput
: P["kind"] extends "label" ? NameFrom<P["name"]>
: Quote<Text>}`;
