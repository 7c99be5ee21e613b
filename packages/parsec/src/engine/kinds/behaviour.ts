import type { Node } from "../../grammar/node.ts";
import type { Matcher } from "../matchers.ts";
import type { Op } from "../program/op.ts";
import type { Program } from "../program/program.ts";
import type { Scope } from "../search/scope.ts";
import type { Next, Search } from "../search/search.ts";

/**
 * How a kind of node runs, for the kinds that a grammar can do without. A behaviour reaches the engine only through
 * its arguments, so it also works in another copy of the package, as when ESM and CJS are both loaded.
 */
export interface Behaviour {
  /** Tells the analysis what it can't work out from the op's parts. */
  prepare?(op: Op, program: Program, opFor: (node: Node) => Op): void;
  /** Makes what finds the first match. */
  matcher(op: Op, kept: boolean, matcherOf: (op: Op, kept: boolean) => Matcher): Matcher;
  /** Schedules every match. */
  expand(search: Search, op: Op, at: number, scope: Scope, next: Next): void;
}
