import type { Loose } from "../../internal/views.ts";
import type { AnyNode } from "../grammar/views.ts";

/** Why the checker cannot run the node `P`. */
export type CauseOf<P extends Loose<AnyNode>> =
  "~output" extends keyof P ? "this parser is known only by its output, as are gen, custom and Parser<T>"
  : P["pattern"] extends object ? "this pattern is a RegExp object, not a source string"
  : P["pattern"] extends string ? "the checker cannot read this regex"
  : "an argument of this parser is not known exactly";
