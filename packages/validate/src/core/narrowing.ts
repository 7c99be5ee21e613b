// What a false result of `is` may rule out. The compiler takes a type guard to cut both ways: if it returns false,
// the value is not of the guarded type. That holds only for types of which the schema accepts every value.
import type { IsLiteral, IsUnion } from "@twintype/types";
import type { AnySchema, Infer, InferInput, Proven } from "./schema.ts";

type Part<S, Name> = S[Name & keyof S];

type IsWhole<S> =
  S extends unknown ?
    [Proven<S>] extends [Whole<S>] ?
      true
    : false
  : never;

/** A container accepts its whole type if each of its parts does. */
type IfWhole<S, Parts> = false extends IsWhole<Parts> ? never : Proven<S>;

/** Each value that is certainly listed. An item typed `string`, or `"a" | "b"`, lists only a part of its type. */
type Listed<Values> =
  IsUnion<Values> extends true ? never
  : { [Index in keyof Values & `${number}`]: Single<Values[Index]> }[keyof Values & `${number}`];

type Single<Value> =
  IsUnion<Value> extends true ? never
  : Value extends null | undefined ? Value
  : IsLiteral<Value> extends true ? Value
  : never;

/** Each kind is a member, so that the compiler works out only the one that is asked for. */
interface ByKind<S> {
  leaf: Part<S, "~whole"> extends true ? Proven<S> : never;
  enum: Part<S, "~whole"> extends true ? Proven<S> : Listed<Part<S, "values">>;
  object: Part<S, "unknownKeys"> extends "strip" | "loose" ?
    IfWhole<S, Part<S, "shape">[keyof Part<S, "shape">]>
  : never;
  array: Part<S, "~whole"> extends true ? IfWhole<S, Part<S, "item">> : never;
  tuple: IfWhole<S, Part<Part<S, "items">, number> | Exclude<Part<S, "rest">, undefined>>;
  record: string extends Whole<Part<S, "key">> ? IfWhole<S, Part<S, "value">> : never;
  union: Whole<Part<Part<S, "branches">, number>>;
  /** A value with the brand has passed this schema before. */
  brand: InferInput<S> extends Infer<Part<S, "inner">> ? Proven<S> : Whole<Part<S, "inner">>;
  /** `~adds` is what a wrapper lets through by itself. Of the steps, only `transform` refuses nothing. */
  wrapper: "~adds" extends keyof S ? Whole<Part<S, "inner">> | Part<S, "~adds">
  : Part<S, "~step"> extends "transform" ? Whole<Part<S, "inner">>
  : never;
}

/** The members of a schema's input type of which it accepts every value. */
export type Whole<S> =
  unknown extends S ? never
  : S extends { readonly "~kind": infer Kind } ? Part<ByKind<S>, Kind>
  : never;

/**
 * Intersecting a type with this makes a narrower one, which a false result can rule out with no effect. For a
 * primitive an optional member is enough, and lets any string be assigned to the narrowed variable's type.
 */
type Marked<T> = T extends object ? T & { readonly "~accepted": true } : T & { readonly "~accepted"?: true };

type MarkUnless<T, Kept> = T extends Kept ? T : Marked<T>;

/**
 * What `is` narrows data of a known type to: the schema's input type, with a mark on each member of which the
 * schema refuses some values. The mark exists only in types. It keeps a false result from ruling that member out.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const name = v.string({ min: 1 });
 * const isName = (data: string | null): data is v.Accepted<typeof name> => v.is(name, data);
 * ```
 */
export type Accepted<S extends AnySchema> = S extends unknown ? MarkUnless<Proven<S>, Whole<S>> : never;
