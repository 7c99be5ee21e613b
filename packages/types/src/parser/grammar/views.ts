// The fields of nodes, for the types that read every kind. ../../internal/views.ts says what a view is.
import type { Loose, TupleOf, Unchecked } from "../../internal/views.ts";

/** nodes.ts says which kind has which field. */
export interface AnyNode {
  kind: Unchecked;
  "~output": unknown;

  parser: AnyNode;
  parsers: TupleOf<AnyNode>;
  separator: AnyNode;
  "~parser": AnyNode;
  "~target": unknown;

  text: string;
  pattern: string;
  flags: string;
  min: number;
  max: number | undefined;
  name: string;
  reason: string;
  "~fn": AnyTwin;

  /** Only on the loop that stands for a predicate in a plain pattern. */
  isReluctant: boolean;
  /** Only on `context`. */
  "~shape": unknown;
  /** Only on a `RuleReference`. */
  "~index": string;

  // Only on `operators` and its rows
  "~operand": AnyNode;
  "~levels": TupleOf<AnyNode>;
  fixity: Unchecked;
}

/** What the machine asks of a twin, to fuse it with the code around it and to pace it. */
export type AnyTwin = Loose<{
  "~fusion": string;
  "~operand": unknown;
  "~cost": string;
}>;
