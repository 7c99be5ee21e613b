// A shape describes a type without computing it. `Output` turns each node of a grammar into a shape, and a twin
// says what shape it makes of its input's shape. So a twin never needs to know which parser gave its input, and a
// recursive grammar is a cycle of shapes, which `TypeOf` can follow to its end. A union of shapes is a shape too.
//
// A *head* is a shape whose outermost form is settled: `Known`, `List`, `Struct` or `Merged`. The others lead to heads.
import type { Indexable } from "../../internal/indexable.ts";
import type { BareList, FormOf } from "./exact.ts";

/** A type that is already at hand. Its `parts` and `members` let it be taken apart like any other head. */
export interface Known<in out T> {
  kind: "known";
  type: T;
  form: FormOf<T>;
  parts: KnownParts<BareList<T> & {}>;
  members: KnownEach<T>;
}

type KnownEach<T> = { -readonly [Key in keyof T]: Known<T[Key]> };

type KnownParts<T extends Indexable> =
  number extends T["length"] ?
    "0" extends keyof T ?
      KnownEach<T>
    : Known<T[number]>[]
  : KnownEach<T>;

/** An array. `Parts` is a tuple of shapes, or an array of them if its length is not known. */
export interface List<in out Parts> {
  kind: "list";
  form: "list";
  parts: Parts;
}

/** An object. `Members` has a shape for each key. */
export interface Struct<in out Members> {
  kind: "struct";
  form: "object";
  members: Members;
}

/** The object that `merge` makes of `Parts`. Its keys depend on theirs, so they are worked out last. */
export interface Merged<in out Parts> {
  kind: "merged";
  form: "merged";
  parts: Parts;
}

/** A shape that is worked out only when its `next` is read. `name` tells one kind of link from another. */
export interface Link<in out Name> {
  name: Name;
  kind: "link";
}

/** A link that may lead back to itself. */
export interface Cycle<in out Name> {
  name: Name;
  kind: "cycle";
}

/** A function from a head to a shape. Extend it, and compute `answer` from `this["head"]`. */
export interface Question<in out Name> {
  name: Name;
  head: unknown;
  answer: unknown;
}

/** The answers to a question, for every head that `Source` leads to. */
export interface Ask<in out Source, in out Q> {
  kind: "ask";
  source: Source;
  question: Q;
}

export type Unknown = Known<unknown>;
export type Undefined = Known<undefined>;
