import type { Fn } from "@twintype/types";
import type { ConstantFn, TwinResult, Usable } from "@twintype/types/grammar";
import { demandType } from "../errors/demand.ts";

/** A function together with `F`, which does the same to types. */
export interface Twin<in out F extends Fn> {
  <const Arg>(value: Arg): TwinResult<F, Arg>;
  /** Exists only in the type. */
  readonly "~fn": F;
}

/** Any twin, or a union of twins. */
export interface AnyTwin {
  (value: never): unknown;
  readonly "~fn": Fn;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the caller annotates it, or takes it apart
type Unchecked = any;

/**
 * A twin, or a plain function whose parts the checker cannot work out, since they include its own results. It is
 * typed as a method, so that the function may annotate them as whatever they are.
 */
export type Step = { step(parts: unknown[]): unknown }["step"];

/** The type-level side of a twin. For a plain function, one that always gives its return type. */
export type FnOf<F> =
  F extends { readonly "~fn": infer Inner extends Fn } ? Inner
  : ConstantFn<F extends (parts: never) => infer Value ? Usable<Value> : unknown>;

/**
 * Pairs a function with `F`, its counterpart on types. Nothing checks that the two agree: test that they do.
 *
 * For text that the checker cannot see, `F` is called with the ordinary output of the parser. To state that
 * result instead, give `F` a member named `output`.
 *
 * @example
 * ```ts
 * import { map, parse, token, twin } from "twintype/parsec";
 * import type { Fn } from "twintype/types";
 *
 * interface Shout extends Fn {
 *   arg: string;
 *   output: string;
 *   return: Uppercase<this["arg"]>;
 * }
 * const shout = twin<Shout>((word) => word.toUpperCase());
 * const hey = parse(map(token("\\w+"), shout), "hey"); //=> "HEY"
 * ```
 */
export function twin<F extends Fn>(
  f: (value: unknown extends F["arg"] ? Unchecked : F["arg"]) => unknown,
): Twin<F> {
  demandType("function", "twin: the argument", f);
  return f as never;
}
