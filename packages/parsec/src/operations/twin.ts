import type { Fn } from "@twintype/types";
import type { Unchecked, Usable } from "@twintype/types/grammar";
import { demandType } from "../errors/demand.ts";
import type { Mapper } from "../grammar/node.ts";
import type { ActionFn } from "./action-fn.ts";
import { type AnyFunction, probing } from "./recorder.ts";
import type { TwinResult } from "./stand-ins.ts";
import type { OperationName } from "./table.ts";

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

/**
 * A combinator that takes a twin for the parser `P` also takes this. An `action` that is written there infers `P`
 * from it, which gives its parameters their members.
 */
export interface TwinFor<in out P> {
  readonly "~parser": P;
}

/** The twin that does one operation to its whole argument. */
export type TwinOf<Name extends OperationName> = Twin<ActionFn<[Name, ["whole"]]>>;

/**
 * A twin, or a plain function whose parts the checker cannot work out, since they include its own results. It is
 * typed as a method, so that the function may annotate them as whatever they are.
 */
export type Builder = { build(parts: unknown[]): unknown }["build"];

/** The type-level side of a twin. For a plain function, one that always gives its return type. */
export type FnOf<F> =
  F extends { readonly "~fn": infer Inner extends Fn } ? Inner
  : ActionFn<["constant", ...[F extends (parts: never) => infer Value ? Usable<Value> : unknown]]>;

interface TwinFields {
  /** The bare function, which the engine calls. */
  readonly "~run"?: Mapper;
  readonly "~isForComplaints"?: boolean;
}

/** Makes a twin of a function: inside an action that is being made, it records its call. */
export function createTwin(run: AnyFunction, isForComplaints = false): never {
  const traits = { isTwin: true, isForComplaints };
  const call = (value: never): unknown =>
    probing.recorder ? probing.recorder.record(call, [value], traits) : run(value);
  return Object.assign(call, { "~run": run, "~isForComplaints": isForComplaints }) as never;
}

/** As `createTwin`, with a note of how it was made. */
export function createTwinBy(recipe: Mapper["~recipe"], run: AnyFunction, isForComplaints?: boolean): never {
  return createTwin(Object.assign(run, { "~recipe": recipe }), isForComplaints);
}

/** The function that a `check` or a `lookup` calls, for a twin or a plain function. */
export function toComplaint(f: unknown, place: string): Mapper {
  demandType("function", place, f);
  return (f as TwinFields)["~run"] ?? (f as Mapper);
}

export function refuseAgrees(place: string): never {
  throw new TypeError(`${place}: only the checker knows what agrees gives, so use it in a check or a lookup`);
}

/** As `toComplaint`, where the result is a value or steers the parse. */
export function toMapper(f: unknown, place: string): Mapper {
  const mapper = toComplaint(f, place);
  return (f as TwinFields)["~isForComplaints"] ? refuseAgrees(place) : mapper;
}

/**
 * Pairs a function with `F`, its counterpart on types. Nothing checks that the two agree: test that they do.
 *
 * For text that the checker cannot see, `F` is called with the ordinary output of the parser. To state that
 * result instead, give `F` a member named `output`.
 *
 * `F` may meet a wide type, such as `number`, inside its argument, and must then give a result that holds for every
 * such value.
 *
 * @example
 * ```ts
 * import { map, parse, token, twin } from "twintype/parsec";
 * import type { Fn } from "twintype/types";
 *
 * interface Shout extends Fn {
 *   arg: string;
 *   output: string;
 *   return: Capitalize<this["arg"]>;
 * }
 * const shout = twin<Shout>((word) => word.replace(/^./u, (first) => first.toUpperCase()));
 * const hey = parse(map(token("\\w+"), shout), "hey"); //=> "Hey"
 * ```
 */
export function twin<F extends Fn>(
  f: (value: unknown extends F["arg"] ? Unchecked : F["arg"]) => unknown,
): Twin<F> {
  return createTwin(toMapper(f, "twin: the argument"));
}
