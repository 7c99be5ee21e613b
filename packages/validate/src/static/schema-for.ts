import type { IsEqual, IsLiteral, Primitive, Throw } from "@twintype/types";
import { rulesOf } from "../core/rules.ts";
import type { AnySchema, Infer } from "../core/schema.ts";

type List = readonly unknown[];
type Opaque = Primitive | ((...args: never) => unknown) | Date;

type Join<Path extends string, Key> =
  Path extends "" ? `${Key & (string | number)}` : `${Path}.${Key & (string | number)}`;

type Differs<Path extends string> =
  Path extends "" ? "the schema's output is another type" : `'${Path}' has another type in the schema`;

/** The keys that `T` spells out, and `*` for an index signature. */
type Named<T> = {
  [Key in keyof T as {} extends { [_ in Key]: never } ? "*" : Key]: T[Key];
};

type IsOptional<T, Key extends keyof T> = {} extends Pick<T, Key> ? true : false;

/** An optional key is taken to allow `undefined`, whatever `exactOptionalPropertyTypes` says. */
type CompareKey<Want, Got, Key, Path extends string, Seen> =
  Key extends keyof Want ?
    Key extends keyof Got ?
      IsOptional<Want, Key> extends IsOptional<Got, Key> ? Compare<Want[Key], Got[Key], Join<Path, Key>, Seen>
      : IsOptional<Want, Key> extends true ? `'${Join<Path, Key>}' must be optional in the schema`
      : `'${Join<Path, Key>}' must not be optional in the schema`
    : `'${Join<Path, Key>}' is missing from the schema`
  : `'${Join<Path, Key>}' is in the schema but not in the type`;

type CompareKeys<Want, Got, Path extends string, Seen> = CompareKey<
  Want,
  Got,
  keyof Want | keyof Got,
  Path,
  Seen
>;

/** A list as an object: its fixed positions, `*` for the rest, and its length. */
type Positions<T extends List, Fixed = Pick<T, (keyof T & `${number}`) | "length">> =
  number extends T["length"] ? Fixed & { "*": T[number] } : Fixed;

type CompareMembers<Want, Got, Path extends string, Seen> =
  Want extends List ?
    Got extends List ?
      CompareKeys<Positions<Want>, Positions<Got>, Path, Seen>
    : Differs<Path>
  : Got extends List ? Differs<Path>
  : CompareKeys<Named<Want>, Named<Got>, Path, Seen>;

type ClashingKey<A, B, Key = keyof A & keyof B> =
  Key extends keyof A & keyof B ?
    IsLiteral<A[Key]> | IsLiteral<B[Key]> extends true ?
      [A[Key] & B[Key]] extends [never] ?
        Key
      : never
    : never
  : never;

/** The members of `Others` that could be meant for `One`: those of its sort, with no clash in their tags. */
type Counterparts<One, Others> =
  Others extends unknown ?
    [One extends List ? 1 : 0, ClashingKey<One, Others>] extends [Others extends List ? 1 : 0, never] ?
      Others
    : never
  : never;

/** The differences of each pair of members, as `[want, got, differences]`. */
type Pairs<Want, Got, Path extends string, Seen> =
  Want extends unknown ?
    Got extends unknown ?
      [Want, Got, CompareMembers<Want, Got, Path, Seen>]
    : never
  : never;

type Rivals<Want, Got, Path extends string, Seen> =
  Want extends unknown ? Pairs<Want, Counterparts<Want, Got>, Path, Seen> : never;

type At<Pair, Index> = Pair[Index & keyof Pair];

/** In a union, each member on either side needs an equal on the other. */
type Unmatched<Want, Got, Path extends string, All, Equal = Extract<All, [unknown, unknown, never]>> =
  [Without<Want, At<Equal, 0>> | Without<Got, At<Equal, 1>>] extends [never] ? never
  : OrElse<
      At<Extract<All, [Without<Want, At<Equal, 0>>, Without<Got, At<Equal, 1>>, unknown]>, 2>,
      Differs<Path>
    >;

type OrElse<T, Fallback> = [T] extends [never] ? Fallback : T;

type IsAmong<One, Others> =
  true extends (Others extends unknown ? IsEqual<One, Others> : never) ? true : false;

type Without<T, Others> =
  T extends unknown ?
    IsAmong<T, Others> extends true ?
      never
    : T
  : never;

type IsSingle<T, All = T> =
  [T] extends [never] ? false
  : T extends unknown ? IsEqual<T, All>
  : never;

type CompareObjects<Want, Got, Path extends string, Seen> =
  [Want | Got] extends [never] ? never
  : IsSingle<Want> | IsSingle<Got> extends true ? CompareMembers<Want, Got, Path, Seen>
  : Unmatched<Want, Got, Path, Rivals<Want, Got, Path, Seen>>;

/** A message for each place where two types differ. `Seen` holds the pairs above, where recursion ends. */
type Compare<Want, Got, Path extends string, Seen> =
  IsEqual<Want, Got> extends true ? never
  : unknown extends Want | Got ? Differs<Path>
  : IsAmong<[Want, Got], Seen> extends true ? never
  : IsEqual<Extract<Want, Opaque>, Extract<Got, Opaque>> extends true ?
    CompareObjects<Exclude<Want, Opaque>, Exclude<Got, Opaque>, Path, Seen | [Want, Got]>
  : Differs<Path>;

type Verdict<S, Differences> = [Differences] extends [never] ? S : Throw<Differences & string>;

/**
 * Ties a schema to a type that already exists. Unless the schema's output is exactly that type, the call is a
 * compile error that names the key. Only `readonly` may differ. It gives back the schema, structure intact.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * interface Person {
 *   name: string;
 *   age?: number;
 * }
 * const person = v.schemaFor<Person>()(v.object({ name: v.string(), age: v.optional(v.number()) }));
 * v.schemaFor<Person>()(v.object({ name: v.string() })); //! 'age' is missing from the schema
 * ```
 */
export function schemaFor<Type>(): <S extends AnySchema>(
  schema: Verdict<S, Compare<Type, Infer<S>, "", never>>,
) => S {
  return (schema) => {
    rulesOf(schema as AnySchema);
    return schema as never;
  };
}
