// The fields of a selection set, with its fragments opened. The result is made of these, and so is the check that they
// can be merged. They need not be valid.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { FieldOf } from "../schema/lookup.ts";
import type { ArgumentOf, ConditionOf, Items, KeyOf, Named } from "../trees.ts";
import type { FragmentOf } from "./request.ts";

/**
 * Where spreads lead. The fragments are in `Texts`. Those named `Cyclic` spread themselves, and are taken to be empty.
 * Those named `Masked` are not opened.
 */
export interface Library<Texts, Cyclic, Masked> {
  texts: Texts;
  cyclic: Cyclic;
  masked: Masked;
}

/**
 * A field on the type `Parent`, with what must hold for it to apply: the type `Conditions` of the fragments around it,
 * and the `Guards` of their directives and its own. A guard is a string such as "skip $brief", or "never".
 */
interface Occurrence<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Node extends Opaque,
  Conditions,
  Guards,
> {
  isOpen: true;
  opened: this;
  parent: Parent;
  node: Node;
  key: KeyOf<Node>;
  field: FieldOf<Schema, Parent, Node["name"]["value"]>;
  conditions: Conditions;
  guards: Guards;
  library: Spreads;
  /** Fields with no arguments and no selection can be merged if this is the same. */
  plain: `${Node["name"]["value"]}: ${this["field"]["type"]}`;
  /** The fields of its own selection set. */
  inside: FieldsIn<Schema, Spreads, this["field"]["named"], Node["selectionSet"], never>;
}

/** It stands for the fields of a masked fragment. */
interface Mask<Name extends string, Conditions, Guards> {
  isOpen: true;
  opened: this;
  parent: never;
  node: never;
  key: `...${Name}`;
  field: { type: never; named: never; shape: "mask" };
  conditions: Conditions;
  guards: Guards;
}

/** A fragment that is yet to be opened. `Body` is its definition, or the inline fragment itself. */
interface Closed<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Body extends Opaque,
  Conditions,
  Guards,
> {
  isOpen: false;
  opened: Selections<Schema, Spreads, Parent, Body["selectionSet"]["selections"][number], Conditions, Guards>;
}

/** The guard of a deferred fragment. Unlike the others, it may hold for one fragment and not yet for another. */
export type Deferred = "defer";

type Guard<Name extends string, Test extends Opaque> =
  Name extends "defer" ?
    ["BooleanValue", false] extends [Test["kind"], Test["value"]] ?
      never
    : Deferred
  : Test["kind"] extends never ? `${Name} ?`
  : Test["kind"] extends "Variable" ? `${Name} $${Test["name"]["value"]}`
  : [Name, Test["value"]] extends ["skip", true] | ["include", false] ? "never"
  : never;

type GuardsAmong<Directives extends Opaque> =
  Directives extends unknown ? Guard<Directives["name"]["value"], ArgumentOf<Directives, "if">> : never;

type GuardsOf<List extends Opaque> = GuardsAmong<Named<Items<List>, "skip" | "include" | "defer">>;

/** A condition that is the parent itself always holds. */
type Enter<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Bodies extends Opaque,
  Conditions,
  Guards,
> =
  Bodies extends unknown ?
    Closed<
      Schema,
      Spreads,
      ConditionOf<Bodies, Parent>,
      Bodies,
      Conditions | Exclude<ConditionOf<Bodies>, Parent>,
      Guards
    >
  : never;

type Spread<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Name extends string,
  Conditions,
  Guards,
> =
  Name extends Spreads["masked"] ?
    Mask<Name, Conditions | Exclude<ConditionOf<FragmentOf<Spreads["texts"], Name>>, Parent>, Guards>
  : Name extends Spreads["cyclic"] ? never
  : Enter<Schema, Spreads, Parent, FragmentOf<Spreads["texts"], Name>, Conditions, Guards>;

/** A leaf needs no library. So it is one type in every query, and so is an object that has only leaves. */
type Selection<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Node extends Opaque,
  Conditions,
  Guards,
> =
  Node["kind"] extends "Field" ?
    Occurrence<
      Schema,
      Node["selectionSet"] extends undefined ? never : Spreads,
      Parent,
      Node,
      Conditions,
      Guards
    >
  : Node["kind"] extends "InlineFragment" ? Enter<Schema, Spreads, Parent, Node, Conditions, Guards>
  : Spread<Schema, Spreads, Parent, Node["name"]["value"], Conditions, Guards>;

type Selections<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Nodes extends Opaque,
  Conditions,
  Guards,
> =
  Nodes extends unknown ?
    Selection<
      Schema,
      Spreads,
      Parent,
      Nodes,
      Conditions,
      Nodes["directives"] extends undefined ? Guards : Guards | GuardsOf<Nodes["directives"]>
    >
  : never;

type Flatten<Level extends Opaque> = Level["isOpen"] extends true ? Level : Flatten<Level["opened"]>;

/** The fields of a selection set on the type `Parent`, each under `Guards`. An absent set has none. */
export type FieldsIn<
  Schema extends Opaque,
  Spreads extends Opaque,
  Parent extends string,
  Set extends Opaque,
  Guards,
> = Sealed<
  Set extends undefined ? never
  : Flatten<Selections<Schema, Spreads, Parent, Set["selections"][number], never, Guards>>
>;
