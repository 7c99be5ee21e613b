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
 * A schema that takes an `Input` and gives an `Output`. As an annotation it hides the schema's structure, so
 * `constant` can no longer see the formats and bounds inside.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const length: v.Schema<number, string> = v.transform(v.string(), (text) => text.length);
 * ```
 */
export interface Schema<Output = unknown, Input = Output> extends AnySchema {
  /** Only a type: read it with `Infer`. */
  readonly "~gives": Output;
  /** Only a type: read it with `InferInput`. */
  readonly "~takes": Input;
  readonly "~standard": StandardProperties<this["~takes"], this["~gives"]>;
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
export type Infer<S extends AnySchema> = OutputOf<S>;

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
export type InferInput<S extends AnySchema> = InputOf<S>;

export type Side = "~takes" | "~gives";

// These aliases are private, so a user's emitted declarations must never name them. Because `Which` is a parameter, the
// conditional type resolves at each use, even for a generic `S`, and leaves a plain indexed access such as `S["~gives"]`.
export type TypeOf<S, Which> = Which extends unknown ? S[Which & keyof S] : never;
export type OutputOf<S, Which = "~gives"> = TypeOf<S, Which>;
export type InputOf<S, Which = "~takes"> = TypeOf<S, Which>;

interface Traits<S> {
  absence: "~absence" extends keyof S ? S["~absence"] : undefined;
  proven: "~proven" extends keyof S ? S["~proven"] : InputOf<S>;
}

/**
 * What happens when an object lacks a schema's key, or a tuple its place. "kept": the output lacks it too.
 * "filled": the output has a value there, such as a default. `undefined`: it is an issue.
 */
export type Absence = "kept" | "filled" | undefined;
export type AbsenceOf<S, Which = "absence"> = TypeOf<Traits<S>, Which>;

/** What `is` proves about the data itself: the input type, with the schema's brand if it has one. */
export type Proven<S, Which = "proven"> = TypeOf<Traits<S>, Which>;
