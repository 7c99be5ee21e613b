import type { Conversion } from "@twintype/types";
import { checkFunction } from "../core/arguments.ts";
import { type Rules, rulesOf } from "../core/rules.ts";
import type { AnySchema, Infer, InferInput } from "../core/schema.ts";
import { isSame } from "./compare.ts";
import { nameOf } from "./members.ts";

/** A converter as the search sees it. */
export interface Edge {
  readonly from: Rules;
  readonly to: Rules;
  readonly change: (value: unknown) => unknown;
}

/**
 * The type of `converter(from, to, change)`. It is a `Conversion`, so `ConvertibleTo` can read it.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const print: v.Converter<number, string> = v.converter(v.number(), v.string(), String);
 * ```
 */
export interface Converter<From = unknown, To = unknown> extends Conversion<From, To> {
  readonly "~edge": Edge;
}

/**
 * One step of a conversion. `change` gets the output of `from`, must be pure, and gives what `to` accepts.
 * If `from` is a tuple or an array, it is a compound: its items are converted first.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const feet = v.object({ feet: v.number() });
 * const metres = v.object({ metres: v.number() });
 * const toMetres = v.converter(feet, metres, ({ feet }) => ({ metres: feet * 0.3048 }));
 * ```
 */
export function converter<From extends AnySchema, To extends AnySchema>(
  from: From,
  to: To,
  // Around the whole function: on its result alone, the compiler would widen the literals that it returns.
  change: NoInfer<(value: Infer<From>) => InferInput<To>>,
): Converter<InferInput<From>, InferInput<To>> {
  const edge = { from: rulesOf(from), to: rulesOf(to, "the second argument"), change } as Edge;
  checkFunction(change);
  if (isSame(edge.from, edge.to)) {
    throw new RangeError(
      `The converter from ${nameOf(edge.from)} to ${nameOf(edge.to)} would never run: ` +
        "they accept the same values, as a brand exists only in types",
    );
  }
  return { "~edge": edge } as Converter<InferInput<From>, InferInput<To>>;
}
