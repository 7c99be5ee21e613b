// Selections with their fragments opened, for the rules that look across fragments. They run only once every fragment
// is known to exist and not to spread itself, and every field to exist.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { FragmentOf } from "../request/request.ts";
import type { ConditionOf, Indexes, KeyOf } from "../request/trees.ts";
import type { FieldOf, NameIn } from "../schema/lookup.ts";

/**
 * A selection on the type `Parent`. Equal nodes are one type, so `Id` tells them apart: it is the path of indexes from
 * the start of the walk, or from the nearest named fragment.
 */
export interface Placed<Schema, Texts, Parent, Node extends Opaque, Id extends string> {
  id: Id;
  kind: Node["kind"];
  node: Node;
  parent: Parent;
  key: KeyOf<Node>;
  /** A field's type reference. */
  type: FieldOf<Schema, Parent, Node["name"]["value"]>["type"];
  /** The selections one level down: a field's own, or a fragment's. */
  inside: Node["kind"] extends "FragmentSpread" ?
    Within<Schema, Texts, FragmentOf<Texts, Node["name"]["value"]>, never, Node["name"]["value"]>
  : Node["kind"] extends "InlineFragment" ? Within<Schema, Texts, Node, Parent, Id>
  : Node["selectionSet"] extends undefined ? never
  : Place<Schema, Texts, NameIn<this["type"]>, Node["selectionSet"]["selections"], Id>;
}

type Within<Schema, Texts, Fragment extends Opaque, Otherwise, Id extends string> = Place<
  Schema,
  Texts,
  ConditionOf<Fragment, Otherwise>,
  Fragment["selectionSet"]["selections"],
  Id
>;

/** Each selection in a list. */
export type Place<Schema, Texts, Parent, List extends Opaque, Id extends string, Index = Indexes<List>> =
  Index extends string ? Placed<Schema, Texts, Parent, List[Index], `${Id}.${Index}`> : never;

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
