// The checker cannot look through a `lazy` while it infers the schema that the `lazy` refers to. So where an argument,
// such as a default, must be checked against a schema that has one, it is checked against an outline instead.
import type { Sneaky } from "@twintype/types";
import type { Infer, Side, TypeOf } from "../core/schema.ts";

type Part<S, Name> = S[Name & keyof S];

/** The schemas directly inside one, by its kind. */
interface Children<S> {
  wrapper: Part<S, "inner">;
  brand: Part<S, "inner">;
  fallback: Part<S, "schema">;
  array: Part<S, "item">;
  set: Part<S, "item">;
  record: Part<S, "value">;
  map: Part<S, "key" | "value">;
  object: Part<S, "shape">[keyof Part<S, "shape">] | Part<S, "unknownKeys">;
  tuple: Part<Part<S, "items">, number> | Part<S, "rest">;
  union: Part<Part<S, "branches">, number>;
  intersection: Part<Part<S, "members">, number>;
}

type Lazies<S> =
  unknown extends S ? never
  : S extends { readonly "~kind": infer Kind } ?
    Kind extends "lazy" ? S
    : Kind extends keyof Children<S> ? Lazies<Children<S>[Kind]>
    : never
  : never;

interface ByKind<S, Which, Hole> {
  wrapper: S extends { readonly "~adds": infer Added } ?
    | Outline<Part<S, "inner">, Which, Hole>
    | ([Which, Part<S, "~absence">, Added] extends ["~gives", "defaulted", undefined] ? never : Added)
  : Which extends "~takes" ? Outline<Part<S, "inner">, Which, Hole>
  : Part<S, "~step"> extends "check" | "readonly" ? Outline<Part<S, "inner">, Which, Hole>
  : Hole;
  array: Outline<Part<S, "item">, Which, Hole>[];
  record: { [key: string]: Outline<Part<S, "value">, Which, Hole> };
  object: { [Key in keyof TypeOf<S, Which>]: Outline<Part<Part<S, "shape">, Key>, Which, Hole> };
  union: Outline<Part<Part<S, "branches">, number>, Which, Hole>;
}

/** One side of a schema, with `Hole` wherever it would take a look through a `lazy`. */
export type Outline<S, Which, Hole> =
  S extends unknown ?
    [Lazies<S>] extends [never] ? TypeOf<S, Which>
    : S extends { readonly "~kind": infer Kind extends keyof ByKind<S, Which, Hole> } ?
      ByKind<S, Which, Hole>[Kind]
    : Hole
  : never;

interface Choices<S, Which, Hole> {
  known: Outline<S, Which, Hole>;
  /** So that a generic function can hand on a value of its own schema's type. */
  generic: TypeOf<S, Which>;
}

/** The type of an argument that is a value for one side of `S`. */
export type ValueFor<S, Which extends Side, Hole> = Choices<S, Which, Hole>[Sneaky<S, "known", "generic">];

/** An array of a `lazy`, of which `length` can be read without a look at the items. */
export type ListOfLazy<Item> = {
  [Key in Exclude<keyof unknown[], number>]: Key extends "length" ? number : Infer<Item>[][Key];
} & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the checker works out an index signature at once
  [index: number]: any;
};
