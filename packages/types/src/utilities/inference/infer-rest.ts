import type { Fn } from "../fn/fn.ts";
import type { _, GivenOr } from "../fn/placeholder.ts";

/** The constraint of one type parameter: the element of the signature's `arg` at that position. */
type Bound<Signature extends Fn, Index extends string> =
  Index extends keyof Signature["arg"] ? Signature["arg"][Index] : unknown;

type Choose<Bounds, Given, Inferred> = {
  [Index in keyof Bounds]: GivenOr<Given[Index & keyof Given], Inferred[Index & keyof Inferred]>;
};

/** Describes a generic function. A function type would not do: it cannot be given type arguments by a type. */
interface GenericSignature extends Fn {
  arg: [unknown, unknown?, unknown?, unknown?, unknown?, unknown?];
  parameters: unknown[];
}

// The arguments come before their constraints, since the first of two intersected methods is the one called.
type Resolved<Signature extends GenericSignature, Given, Inferred> = {
  arg: Choose<Signature["arg"], Given, Inferred>;
} & Signature;

/**
 * The type of a curried function whose first call takes some type arguments and whose second infers the
 * rest. A type argument that is `_` or left out is inferred.
 *
 * `Signature` is an `Fn` whose `arg` lists the constraints of up to six type parameters. It computes the
 * function's `parameters` and `return` from them. Give a callback's type a name of its own, as in
 * `Callback<this["arg"][0], this["arg"][1]>`: nothing is inferred through a function type that mentions `this`.
 *
 * @example
 * ```ts
 * import type { _, Fn, InferRest } from "twintype/types";
 *
 * interface Load extends Fn {
 *   arg: [url: string, body: unknown];
 *   parameters: [url: this["arg"][0]];
 *   return: [this["arg"][0], this["arg"][1]];
 * }
 * declare const load: InferRest<Load>;
 *
 * const page = load<_, string[]>()("/tags");
 * type Page = typeof page; //=> ["/tags", string[]]
 * ```
 */
export type InferRest<Signature extends GenericSignature> = <
  Given0 extends Bound<Signature, "0"> | _ = _,
  Given1 extends Bound<Signature, "1"> | _ = _,
  Given2 extends Bound<Signature, "2"> | _ = _,
  Given3 extends Bound<Signature, "3"> | _ = _,
  Given4 extends Bound<Signature, "4"> | _ = _,
  Given5 extends Bound<Signature, "5"> | _ = _,
>() => Inferring<Signature, [Given0, Given1, Given2, Given3, Given4, Given5]>;

type Inferring<Signature extends GenericSignature, Given> = <
  T0 extends Bound<Signature, "0">,
  T1 extends Bound<Signature, "1">,
  T2 extends Bound<Signature, "2">,
  T3 extends Bound<Signature, "3">,
  T4 extends Bound<Signature, "4">,
  T5 extends Bound<Signature, "5">,
>(
  ...args: Resolved<Signature, Given, [T0, T1, T2, T3, T4, T5]>["parameters"]
) => Resolved<Signature, Given, [T0, T1, T2, T3, T4, T5]>["return"];
