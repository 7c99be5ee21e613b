// What results and variables share.
import type { BuiltInScalars } from "../schema/built-in.ts";
import type { TypeNamed } from "../schema/lookup.ts";

/** A copy of a union that bears no alias. An alias would show its arguments in hovers, and one of those is the schema. */
type Plain<Union> = Union extends string ? Union : never;

/** The values of a scalar or an enum. */
export type LeafValue<Schema, Scalars, Name> =
  Name extends keyof Scalars ? Scalars[Name]
  : Name extends keyof BuiltInScalars ? BuiltInScalars[Name]
  : TypeNamed<Schema, Name>["kind"] extends "enum" ? Plain<TypeNamed<Schema, Name>["values"]>
  : unknown;

/** The keys of an object, for a mapped type to copy with their modifiers. */
export type Keys<All, Required> = { [_ in Required & string]: 0 } & {
  [_ in Exclude<All, Required> & string]?: 0;
};
