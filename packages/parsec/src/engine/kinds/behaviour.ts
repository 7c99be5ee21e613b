import type { DescentBehaviour } from "../descent/matchers.ts";
import type { ProgramBehaviour } from "../program/program.ts";
import type { SearchBehaviour } from "../search/expand.ts";

/**
 * How a kind of node is linked, and how it runs in each pass, for the kinds that a grammar can do without. The node
 * brings its behaviour along, so a bundle holds only those in use.
 *
 * A behaviour reaches the state of the engine only through its arguments, and tests for none of its classes. So it
 * also works in another copy of the package, as when ESM and CJS are both loaded.
 */
export interface Behaviour extends ProgramBehaviour, DescentBehaviour, SearchBehaviour {}
