// What results and variables share.
import type { Opaque } from "../opaque.ts";
import type { BuiltInScalars } from "../schema/built-in.ts";
import type { KindOf, PartsOf } from "../schema/lookup.ts";

/** A copy of a union that bears no alias. An alias would show its arguments in hovers. */
export type Plain<Union> = Union extends string ? Union : never;

/** The values of a scalar or an enum. */
export type LeafValue<Schema extends Opaque, Scalars, Name extends string> =
  Name extends keyof Scalars ? Scalars[Name]
  : Name extends keyof BuiltInScalars ? BuiltInScalars[Name]
  : KindOf<Schema, Name> extends "enum" ? Plain<PartsOf<Schema, Name>["values"]>
  : unknown;

/** The keys of an object, for a mapped type to copy with their modifiers. */
export type Keys<All, Required> = { [_ in Required & string]: 0 } & {
  [_ in Exclude<All, Required> & string]?: 0;
};
