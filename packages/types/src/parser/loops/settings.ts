import type { GaveUp } from "./drive.ts";

/**
 * Without `strictNullChecks`, `undefined` fits every type. The machine and the regex reader use it for what is absent,
 * so they would take wrong turns, and neither starts.
 */
export type HasStrictNullChecks = undefined extends string ? false : true;

export type NeedsStrictNullChecks = GaveUp<"the compiler option strictNullChecks is off">;
