import type { Scalar } from "../../internal/built-in.ts";
import type { WhileGeneric } from "../../internal/generic.ts";
import type { Omitted, Rebuilt } from "../../internal/hybrid.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";

/**
 * `Omit` that refuses a key the object lacks, and keeps named properties beside an index signature.
 *
 * @example
 * ```ts
 * import type { StrictOmit } from "twintype/types";
 *
 * type Public = StrictOmit<{ id: 1; secret: 2 }, "secret">; //=> { id: 1 }
 * type Typo = StrictOmit<{ id: 1; secret: 2 }, "secrte">; //! does not satisfy
 * ```
 */
export type StrictOmit<T, Keys extends keyof T> =
  T | Keys extends unknown ? Omitted<T, Keys> | WhileGeneric<T> : never;

/**
 * An object with only its named properties, and no index signature.
 *
 * @example
 * ```ts
 * import type { OmitIndexSignature } from "twintype/types";
 *
 * type Known = OmitIndexSignature<{ [header: string]: string; host: string }>; //=> { host: string }
 * ```
 */
export type OmitIndexSignature<T> =
  T extends List ? T
  : Rebuilt<T, { [Key in keyof T as {} extends Record<Key, never> ? never : Key]: T[Key] }>;

/**
 * An object with only its index signatures, and no named property.
 *
 * @example
 * ```ts
 * import type { PickIndexSignature } from "twintype/types";
 *
 * type Others = PickIndexSignature<{ [header: string]: string; host: "a" }>; //=> { [header: string]: string }
 * ```
 */
export type PickIndexSignature<T> =
  T extends Scalar ? T
  : T extends object ? { [Key in keyof T as IsWideKey<Key> extends true ? Key : never]: T[Key] }
  : T;
