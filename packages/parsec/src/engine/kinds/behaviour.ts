import type { DescentBehaviour } from "../descent/matchers.ts";
import type { ProgramBehaviour } from "../program/program.ts";
import type { SearchBehaviour } from "../search/expand.ts";

/**
 * How a kind of node runs, for the kinds that a grammar can do without. A behaviour reaches the engine only through
 * its arguments, so it also works in another copy of the package, as when ESM and CJS are both loaded.
 */
export interface Behaviour extends ProgramBehaviour, DescentBehaviour, SearchBehaviour {}
