// Selections with their places, for the rules that must tell two equal ones apart, or see the directives of fragments.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { FragmentOf } from "../request/request.ts";
import type { ConditionOf, Indexes, KeyOf } from "../trees.ts";
import type { FieldOf } from "../schema/lookup.ts";

/**
 * A selection on the type `Parent`. Equal nodes are one type, so `Id` tells them apart: it is the path of indexes from
 * the start of the walk, or from the nearest named fragment.
 */
interface Placed<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Node extends Opaque,
  Id extends string,
> {
  id: Id;
  kind: Node["kind"];
  node: Node;
  parent: Parent;
  /** `never` for a fragment. */
  key: Node["kind"] extends "Field" ? KeyOf<Node> : never;
  /** A field's type reference. */
  type: FieldOf<Schema, Parent, Node["name"]["value"]>["type"];
  /** The selections one level down: a field's own, or a fragment's. */
  inside: Node["kind"] extends "FragmentSpread" ?
    Within<
      Schema,
      Spreads,
      FragmentOf<Spreads["texts"], Exclude<Node["name"]["value"], Spreads["cyclic"]>>,
      never,
      Node["name"]["value"]
    >
  : Node["kind"] extends "InlineFragment" ? Within<Schema, Spreads, Node, Parent, Id>
  : Node["selectionSet"] extends undefined ? never
  : Place<
      Schema,
      Spreads,
      FieldOf<Schema, Parent, Node["name"]["value"]>["named"],
      Node["selectionSet"]["selections"],
      Id
    >;
}

type Within<
  Schema extends Opaque,
  Spreads extends Opaque,
  Fragment extends Opaque,
  Otherwise extends string,
  Id extends string,
> =
  Fragment extends unknown ?
    Place<Schema, Spreads, ConditionOf<Fragment, Otherwise>, Fragment["selectionSet"]["selections"], Id>
  : never;

/** Each selection in a list. */
export type Place<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  List extends Opaque,
  Id extends string,
  Index = Indexes<List>,
> = Index extends string ? Placed<Schema, Spreads, Parent, List[Index], `${Id}.${Index}`> : never;

type Opening<Level extends Opaque, Found> =
  [Level["id"]] extends [never] ? Found : Opening<InsideFragments<Level>, Found | Level>;

type InsideFragments<Level extends Opaque> =
  Level extends unknown ?
    Level["kind"] extends "Field" ?
      never
    : Level["inside"]
  : never;

/** The selections, together with all that their fragments hold. It does not go inside fields. */
export type Opened<Level extends Opaque> = Sealed<Opening<Level, never>>;
