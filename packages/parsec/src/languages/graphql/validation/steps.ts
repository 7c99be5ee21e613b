// Validation is a walk over a tree, a whole level at a time, so that its depth does not depend on the tree's.
// A *step* is a type with four members:
//
//   isStep   true
//   key      what it adds to the path of a fault, or `never`
//   found    what it found: the message of a fault, or a note for a later check
//   next     the steps for the level below, as a union
//
// A node that is right and has nothing below it needs no step, and gives `never`.
//
// A step does not know its path, so one that several queries share is worked out once. Only a document with a fault
// gets a second, *loud* walk, which keeps the paths.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Indexes, IsSeveral } from "../trees.ts";

/** A step that adds nothing to the path. */
export interface Step<Found, Next> {
  isStep: true;
  key: never;
  found: Found;
  next: Next;
}

/** A step with nothing below it. */
export type Report<Found> = Step<Found, never>;

/** A note that `Name` is unknown in a place that takes the names `Known`. Completions are made from it. */
export interface Misspelt<Name, Known> {
  note: "misspelt";
  name: Name;
  known: Known;
}

type Locate<Found, Path extends string> = Found extends string ? `${Path}: ${Found}` : Found & { path: Path };

interface Located<Inner extends Opaque, Path extends string> {
  isStep: true;
  found: Locate<Inner["found"], Path>;
  next: Below<Inner["next"], Path>;
}

type Below<Steps extends Opaque, Path extends string> =
  Steps extends unknown ?
    Located<
      Steps,
      Steps["key"] extends never ? Path
      : Path extends "" ? Steps["key"]
      : `${Path}.${Steps["key"]}`
    >
  : never;

type Walking<Steps extends Opaque, Found> =
  true extends Steps["isStep"] ? Walking<Steps["next"], Found | Steps["found"]> : Found;

/** All that the steps find, at every level. */
export type Walk<Steps extends Opaque, IsLoud> = Sealed<
  Walking<IsLoud extends true ? Below<Steps, ""> : Steps, never>
>;

/** Faults that a later check found from a note, at the note's path if it has one. */
export type At<Note extends Opaque, Faults> =
  Faults extends string ?
    Note["path"] extends string ?
      `${Note["path"]}: ${Faults}`
    : Faults
  : never;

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
    }> &
      string;
