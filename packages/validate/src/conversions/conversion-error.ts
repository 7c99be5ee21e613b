import { isMarked, mark } from "../core/copies.ts";
import { showPath } from "../core/validation-error.ts";
import type { Issue } from "../core/issues.ts";

/**
 * Thrown by `convert` when there is no route, or when a converter gives something other than it promised.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * try {
 *   v.conversions().convert(JSON.parse("1"), v.string());
 * } catch (error) {
 *   if (error instanceof v.ConversionError) console.log(error.message); // no route from a number to a string
 * }
 * ```
 */
export class ConversionError extends Error {
  override readonly name: string = "ConversionError";
  /** Leads through compounds to the item that could not be converted. */
  readonly path: Issue["path"];

  constructor(reason: string, path: Issue["path"] = []) {
    super(path.length > 0 ? `${showPath(path)}: ${reason}` : reason);
    this.path = path;
    mark(this, "ConversionError");
  }

  /** True for an error from the ESM build or the CJS build alike. A subclass has the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === ConversionError ? isMarked(value, "ConversionError") : super[Symbol.hasInstance](value);
  }
}
