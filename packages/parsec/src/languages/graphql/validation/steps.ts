// Validation is a walk over a tree, a whole level at a time, so that its depth does not depend on the tree's.
// A *step* is a type with three members:
//
//   isStep   true
//   found    what it found: the message of a fault, or a note for a later check
//   next     the steps for the level below, as a union
//
// A node that is right and has nothing below it needs no step, and gives `never`.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Indexes, IsSeveral } from "../request/trees.ts";

export interface Step {
  isStep: true;
}

/** A step with nothing below it. */
export interface Report<Found> extends Step {
  found: Found;
  next: never;
}

type Walking<Steps extends Opaque, Found> =
  true extends Steps["isStep"] ? Walking<Steps["next"], Found | Steps["found"]> : Found;

/** All that the steps find, at every level. */
export type Walk<Steps extends Opaque> = Sealed<Steps extends unknown ? Walking<Steps, never> : never>;

export type Quoted<Names> = `'${Names & string}'`;

/** The keys of an object whose values are unions of indexes, where there is more than one index. */
export type SharedKeys<Table, Keys extends keyof Table = keyof Table> =
  Keys extends unknown ?
    true extends IsSeveral<Table[Keys]> ?
      Keys
    : never
  : never;

type NameOf<Node extends Opaque> =
  Node["kind"] extends "VariableDefinition" ? Node["variable"]["name"]["value"]
  : Node["name"] extends undefined ? never
  : Node["name"]["value"];

/** The names that more than one node in a list has, among the nodes of one kind. */
export type Repeated<List extends Opaque, Kind = string> =
  List["length"] extends 1 ? never
  : SharedKeys<{
      [Index in Indexes<List> as List[Index]["kind"] extends Kind ? NameOf<List[Index]> : never]: Index;
    }>;
