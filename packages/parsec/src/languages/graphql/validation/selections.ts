// Checks the selections of one operation or fragment. What depends on other definitions is left as a note.
import type { Opaque } from "../opaque.ts";
import type { ConditionOf, Indexes, KeyOf } from "../request/trees.ts";
import type { Composite, FieldOf, KindOf, NameIn, Overlap } from "../schema/lookup.ts";
import type { RequiredNames } from "../schema/members.ts";
import type { CheckDirectives } from "./directives.ts";
import type { Quoted, Report, SharedKeys, Step } from "./steps.ts";
import type { Entries } from "./values.ts";

/** A note that the fragment `Name` is spread among the selections on the type `Parent`. */
export interface Spread<Name, Parent> {
  note: "spread";
  name: Name;
  parent: Parent;
}

/** A note that fields in these selections may share a key, or that they are in a query for the schema itself. */
export interface Revisit<Note extends "merge" | "introspection", Parent, List> {
  note: Note;
  parent: Parent;
  list: List;
}

export type OverlapFault<Schema, Condition, Parent> =
  Condition extends Parent ? never
  : KindOf<Schema, Condition> extends Composite ?
    Overlap<Schema, Condition, Parent> extends true ?
      never
    : `a fragment on ${Quoted<Condition>} can never apply to type ${Quoted<Parent>}`
  : never;

type MayShareKeys<List extends Opaque> =
  List[number]["kind"] extends "Field" ?
    List["length"] extends 1 ? false
    : [SharedKeys<{ [Index in Indexes<List> as KeyOf<List[Index]>]: Index }>] extends [never] ? false
    : true
  : true;

interface Selections<Schema, Parent, List extends Opaque> extends Step {
  found: MayShareKeys<List> extends true ? Revisit<"merge", Parent, List> : never;
  next: CheckEach<Schema, Parent, List[number]>;
}

/** The selections of an operation or a fragment, on the type `Subject`. */
export type CheckBody<Schema, Subject, List extends Opaque> =
  KindOf<Schema, Subject> extends Composite ? Selections<Schema, Subject, List>
  : KindOf<Schema, Subject> extends "unknown" ? Report<`unknown type ${Quoted<Subject>}`>
  : Report<`a fragment cannot select on ${Quoted<Subject>}, which has no output fields`>;

/** What is known of a field from its parent type and its name alone, and so holds for every query. */
interface Field<Schema, Member extends Opaque, Title extends string> {
  title: Title;
  arguments: Member["arguments"];
  type: NameIn<Member["type"]>;
  needsArguments: [RequiredNames<Member["arguments"]>] extends [never] ? false : true;
  shape: [Member] extends [never] ? "absent" : Shapes[KindOf<Schema, NameIn<Member["type"]>> & keyof Shapes];
}

interface Shapes {
  type: "composite";
  interface: "composite";
  union: "composite";
  scalar: "leaf";
  enum: "leaf";
  input: "broken";
  unknown: "broken";
}

type FieldOn<Schema, Parent extends string, Name extends string> =
  FieldOf<Schema, Parent, Name> extends infer Member extends Opaque ?
    Field<Schema, Member, `field '${Name}' on type '${Parent}'`>
  : never;

type CheckShape<Schema, Known extends Opaque, Set extends Opaque> =
  Known["shape"] extends "leaf" ?
    Set extends undefined ?
      never
    : Report<`${Known["title"]} takes no selection, since ${Quoted<Known["type"]>} has no fields`>
  : Known["shape"] extends "broken" ?
    Report<`schema: ${Known["title"]} needs an output type named ${Quoted<Known["type"]>}`>
  : Set extends undefined ?
    Report<`${Known["title"]} needs a selection of the fields of ${Quoted<Known["type"]>}`>
  : Selections<Schema, Known["type"], Set["selections"]>;

type CheckArguments<Schema, Known extends Opaque, List extends Opaque> =
  List | Known["needsArguments"] extends undefined | false ? never
  : Entries<Schema, List, Known["arguments"], "argument", Known["title"]>;

type CheckField<Schema, Node extends Opaque, Known extends Opaque> =
  Known["shape"] extends "absent" ? Report<`unknown ${Known["title"]}`>
  : | CheckShape<Schema, Known, Node["selectionSet"]>
    | CheckArguments<Schema, Known, Node["arguments"]>
    | CheckDirectives<Schema, Node["directives"], "FIELD">
    | (Known["type"] extends "__Schema" | "__Type" ? Introspects<Known["type"], Node> : never);

type Introspects<Type, Node extends Opaque> =
  Node["name"]["value"] extends "__schema" | "__type" ?
    Node["selectionSet"] extends undefined ?
      never
    : Report<Revisit<"introspection", Type, Node["selectionSet"]["selections"]>>
  : never;

type CheckInline<Schema, Parent, Node extends Opaque, Subject> =
  | Report<OverlapFault<Schema, Subject, Parent>>
  | CheckBody<Schema, Subject, Node["selectionSet"]["selections"]>
  | CheckDirectives<Schema, Node["directives"], "INLINE_FRAGMENT">;

type CheckEach<Schema, Parent, Nodes extends Opaque> =
  Nodes extends unknown ?
    Nodes["kind"] extends "Field" ?
      CheckField<Schema, Nodes, FieldOn<Schema, Parent & string, Nodes["name"]["value"]>>
    : Nodes["kind"] extends "InlineFragment" ? CheckInline<Schema, Parent, Nodes, ConditionOf<Nodes, Parent>>
    : | Report<Spread<Nodes["name"]["value"], Parent>>
      | CheckDirectives<Schema, Nodes["directives"], "FRAGMENT_SPREAD">
  : never;
