// Checks on what a schema is made from. A mistake there is the programmer's, so it throws at once.
import { sortOf, spell } from "./words.ts";

/**
 * The least and the most that are allowed, both included.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const short: v.Range = { min: 1, max: 3 };
 * v.array(v.string(short), short);
 * ```
 */
export interface Range<Bound = number> {
  readonly min?: Bound | undefined;
  readonly max?: Bound | undefined;
}

/** For each option, whether a value is allowed. */
type Allowed = Record<string, (value: never) => boolean>;

export const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;

/** Refuses options that are misspelt or senseless, which would otherwise check nothing, or refuse everything. */
export function checkOptions(kind: string, options: Range<number | bigint | Date>, allowed: Allowed): void {
  if (typeof options !== "object") throw new TypeError(`The options of ${kind}() must be an object`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(allowed, name)) throw new TypeError(`${kind}() has no option "${name}"`);
    if (value !== undefined && !allowed[name]!(value as never)) {
      throw new RangeError(`The option "${name}" of ${kind}() cannot be ${spell(value)}`);
    }
  }
  if (options.min! > options.max!) throw new RangeError(`The min of ${kind}() is above its max`);
}

export function checkFunction(given: unknown): void {
  if (typeof given !== "function") throw new TypeError(`Expected a function, found ${sortOf(given)}`);
}
