// A choice is a chain of arms. An arm that cannot start with the next character is passed over.
import type { Unchecked } from "../../internal/views.ts";
import type { Link } from "./instructions.ts";
import type { Gate, Starts } from "./starts.ts";
import type { AnyCode, AnyScope } from "./views.ts";

/**
 * Runs `code`, and `other` if that fails. In quiet code the planner takes a whole chain in one step. Loud code takes
 * an arm at a time, so that the error can tell which were passed over.
 */
export interface Choice<Scope extends AnyScope> {
  op: Scope["isQuiet"] extends true ? "look" : "branch";
  role: Scope["isQuiet"] extends true ? "arm" : "step";
  reads: never;
  report: this["op"];
  gate: Gate<Starts<this["code"]>>;
  code: Unchecked;
  other: unknown;
}

export interface Arm<
  Code extends AnyCode,
  Other extends AnyCode,
  Scope extends AnyScope,
> extends Choice<Scope> {
  ahead: this["code"] | this["other"];
  code: Link<Code>;
  other: Link<Other>;
}
