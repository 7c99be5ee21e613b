import type { Rules } from "./rules.ts";
import type { StandardProperties } from "./standard.ts";

/**
 * The constraint for a parameter that takes any schema. It says nothing of the schema's types, so the
 * compiler need not work them out, and a schema can refer to itself with no annotation.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const page = <Item extends v.AnySchema>(item: Item) => v.object({ items: v.array(item) });
 * const names = page(v.string());
 * type Names = v.Infer<typeof names>; //=> { items: string[] }
 * ```
 */
export interface AnySchema {
  readonly "~rules": Rules;
}

/**
 * What may stand inside a schema: one of this package's, or a Standard Schema of any other, such as zod.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const page = <Item extends v.MemberSchema>(item: Item) => v.object({ items: v.array(item) });
 * ```
 */
export type MemberSchema = AnySchema | { readonly "~standard": { readonly version: 1 } };

/**
 * A schema that gives an `Output`, and takes an `Input` if you state one. As an annotation it hides the schema's
 * structure, so `constant` can no longer see the formats and bounds inside.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const length: v.Schema<number, string> = v.transform(v.string(), (text) => text.length);
 * ```
 */
export interface Schema<Output = unknown, Input = unknown> extends AnySchema {
  /** Only a type: read it with `Infer`. */
  readonly "~gives": Output;
  /** Only a type: read it with `InferInput`. */
  readonly "~takes": Input;
  readonly "~standard": StandardProperties<this>;
}

// Written in place, these would be instantiated anew for each schema, which is a fifth of a field's cost.
type Gives = { readonly "~gives": unknown };
type Takes = { readonly "~takes": unknown };
type MayBeAbsent = { readonly "~absence": unknown };

/** A schema of any library, by the types that Standard Schema gives it. */
interface Foreign<Input, Output> {
  readonly "~standard": { readonly types?: { readonly input: Input; readonly output: Output } | undefined };
}

/**
 * The type of the value that a schema gives.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const server = v.object({ port: v.withDefault(v.number(), 80) });
 * type Server = v.Infer<typeof server>; //=> { port: number }
 * ```
 */
export type Infer<S> =
  S extends Gives ? S["~gives"]
  : S extends Foreign<unknown, infer Output> ? Output
  : unknown;

/**
 * The type of the data that a schema accepts, before defaults and transforms.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const server = v.object({ port: v.withDefault(v.number(), 80) });
 * type Given = v.InferInput<typeof server>; //=> { port?: number | undefined }
 * ```
 */
export type InferInput<S> =
  S extends Takes ? S["~takes"]
  : S extends Foreign<infer Input, unknown> ? Input
  : unknown;

export type Side = "~takes" | "~gives";

export type TypeOf<S, Which> = Which extends "~gives" ? Infer<S> : InferInput<S>;

/**
 * What happens when an object lacks a schema's key, or a tuple its place.
 *
 * - `undefined`: it is an issue.
 * - "skipped": the schema does not run, and the output lacks the key too.
 * - "kept": it runs on `undefined`, and the output lacks the key unless it gives a value.
 * - "filled": it runs on `undefined`, and the output has the key.
 * - "defaulted": the same, through a default, which applies even inside an `optional`.
 */
export type Absence = undefined | "skipped" | "kept" | "filled" | "defaulted";

/** Whether `undefined` is of a type. The usual test would make every schema that holds another invariant in it. */
type Allows<Value, Yes, No> = ((value: Value) => void) extends (value: undefined) => void ? Yes : No;

// A user's emitted declarations must never name a private alias. Written as members, these types have no name.
interface Traits<S> {
  absence: S extends MayBeAbsent ? S["~absence"]
  : S extends AnySchema ? undefined
  : Allows<InferInput<S>, Allows<Infer<S>, "kept", "filled">, undefined>;
  proven: S extends { readonly "~proven": unknown } ? S["~proven"] : InferInput<S>;
}

export type AbsenceOf<S> = Traits<S>["absence"];

/** What `is` proves about the data itself: the input type, with the schema's brand if it has one. */
export type Proven<S> = Traits<S>["proven"];
