// Reads the exact tree of a query. A tree is only ever read by index: on either side of `extends` it may be walked
// whole, and a deep one would overflow. Lists are read as unions, so nothing here loops over their length.
//
// Equal subtrees are one type, even in different queries. So what is worked out for a node is worked out once.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "./opaque.ts";

/** The items of a list. An absent list has none. */
export type Items<List extends Opaque> = List extends undefined ? never : List[number];

/** The indexes of a tuple, as strings. */
export type Indexes<List> = keyof List & `${number}`;

export type OfKind<Nodes extends Opaque, Kinds> =
  Nodes extends unknown ?
    Nodes["kind"] extends Kinds ?
      Nodes
    : never
  : never;

export type Named<Nodes extends Opaque, Name> =
  Nodes extends unknown ?
    Nodes["name"]["value"] extends Name ?
      Nodes
    : never
  : never;

/** The key of each field in the result: its alias, or its name. */
export type KeyOf<Fields extends Opaque> =
  Fields extends unknown ? Fields[Fields["alias"] extends undefined ? "name" : "alias"]["value"] : never;

/** The type on which a fragment selects. An inline fragment with no condition selects on `Otherwise`. */
export type ConditionOf<Fragment extends Opaque, Otherwise = never> =
  Fragment["typeCondition"] extends undefined ? Otherwise : Fragment["typeCondition"]["name"]["value"];

/** The value that a node's directive has for an argument, or `never`. */
export type ArgumentOf<Directives extends Opaque, Name> = Named<
  Items<Directives["arguments"]>,
  Name
>["value"];

/** A type reference as it would be printed, such as "[ID!]!". */
export type Printed<Type extends Opaque> = Sealed<Print<Type, "", "">>;

// The compiler tries `any` when it looks for a constraint, and that would take every branch for ever.
type Print<Type extends Opaque, Before extends string, After extends string> =
  unknown extends Type["kind"] ? never
  : Type["kind"] extends "NonNullType" ? Print<Type["type"], Before, `!${After}`>
  : Type["kind"] extends "ListType" ? Print<Type["type"], `${Before}[`, `]${After}`>
  : `${Before}${Type["name"]["value"]}${After}`;

/** Whether a union of strings has more than one member. */
export type IsSeveral<Strings, Each = Strings> =
  Each extends unknown ?
    [Strings] extends [Each] ?
      false
    : true
  : never;

/** How the path of a fault starts: with a definition's name, or else its keyword. */
export type TitleOf<Definition extends Opaque> =
  Definition["name"] extends undefined ? Definition["operation"] : Definition["name"]["value"];
