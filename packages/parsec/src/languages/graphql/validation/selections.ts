// Checks the selections of one operation or fragment. What depends on other definitions is left as a note.
import type { Opaque } from "../opaque.ts";
import type { Composite, FieldOf, KindOf, NameIn, NamesIn, ObjectsOf, PartsOf } from "../schema/lookup.ts";
import type { ConditionOf, KeyOf } from "../trees.ts";
import type { CheckDirectives } from "./directives.ts";
import type { Fault } from "./rules.ts";
import type { Misspelt, Quoted } from "./steps.ts";
import type { CheckUnknown, Entries } from "./values.ts";

/** A note that the fragment `Name` is spread among the selections on the type `Parent`. */
interface Spread<Name, Parent> {
  note: "spread";
  name: Name;
  parent: Parent;
}

/** A note that a definition asks for the schema itself. */
interface Introspects {
  note: "introspection";
}

/** The parent of the selections under a fault. They are walked for their variables and spreads alone. */
type Lost = "?";

export type OverlapFault<Schema extends Opaque, Condition extends string, Parent extends string> =
  Condition extends Parent ? never
  : KindOf<Schema, Condition> | KindOf<Schema, Parent> extends Composite ?
    ObjectsOf<Schema, Condition> & ObjectsOf<Schema, Parent> extends never ?
      Fault<
        "PossibleFragmentSpreads",
        `a fragment on ${Quoted<Condition>} can never apply to type ${Quoted<Parent>}`
      >
    : never
  : never;

type FieldNames<Schema extends Opaque, Parent extends string> =
  NamesIn<PartsOf<Schema, Parent>, "fields"> | "__typename";

type EmptyFault<Schema extends Opaque, Parent extends string> =
  | Fault<"ScalarLeafs", `a selection on ${Quoted<Parent>} needs at least one field`>
  | Misspelt<"", FieldNames<Schema, Parent>>;

/** What is wrong with an operation or a fragment that selects on the type `Subject`. */
export type BodyFault<Schema extends Opaque, Subject extends string, Set extends Opaque> =
  KindOf<Schema, Subject> extends Composite ?
    Set["selections"]["length"] extends 0 ?
      EmptyFault<Schema, Subject>
    : never
  : Subject extends Lost ? never
  : KindOf<Schema, Subject> extends "unknown" ? Fault<"KnownTypeNames", `unknown type ${Quoted<Subject>}`>
  : Fault<
      "FragmentsOnCompositeTypes",
      `a fragment cannot select on ${Quoted<Subject>}, which has no output fields`
    >;

type Title<
  Parent extends string,
  Node extends Opaque,
> = `field '${Node["name"]["value"]}' on type '${Parent}'`;

type ShapeFault<Schema extends Opaque, Parent extends string, Node extends Opaque, Field extends Opaque> =
  Field["shape"] extends "composite" ?
    Node["selectionSet"] extends undefined ?
      Fault<
        "ScalarLeafs",
        `${Title<Parent, Node>} needs a selection of the fields of ${Quoted<Field["named"]>}`
      >
    : Node["selectionSet"]["selections"]["length"] extends 0 ? EmptyFault<Schema, Field["named"]>
    : Node["name"]["value"] extends "__schema" | "__type" ? Introspects
    : never
  : Field["shape"] extends "leaf" ?
    Node["selectionSet"] extends undefined ?
      never
    : Fault<
        "ScalarLeafs",
        `${Title<Parent, Node>} takes no selection, since ${Quoted<NameIn<Field["type"]>>} has no fields`
      >
  : Field["shape"] extends "broken" ?
    `schema: ${Title<Parent, Node>} needs an output type named ${Quoted<Field["named"]>}`
  : KindOf<Schema, Parent> extends Composite ?
    | Fault<"FieldsOnCorrectType", `unknown ${Title<Parent, Node>}`>
    | Misspelt<Node["name"]["value"], FieldNames<Schema, Parent>>
  : never;

type CheckArguments<Schema extends Opaque, Parent extends string, Node extends Opaque, Field extends Opaque> =
  Node["arguments"] | keyof Field["inputs"]["required"] extends undefined ? never
  : Field["shape"] extends "absent" ? CheckUnknown<Schema, Node["arguments"]>
  : Entries<Schema, Node["arguments"], Field["inputs"], "argument", Title<Parent, Node>>;

interface FieldStep<Schema extends Opaque, Parent extends string, Node extends Opaque, Field extends Opaque> {
  isStep: true;
  key: KeyOf<Node>;
  found: ShapeFault<Schema, Parent, Node, Field>;
  next:
    | CheckSet<Schema, Field["named"], Node["selectionSet"]>
    | CheckArguments<Schema, Parent, Node, Field>
    | CheckDirectives<Schema, Node["directives"], "FIELD">;
}

/** Most fields are a bare name, for a leaf that needs no argument. */
type CheckField<Schema extends Opaque, Parent extends string, Node extends Opaque, Field extends Opaque> =
  Node["arguments" | "directives" | "selectionSet"] | Field["needs"] extends undefined ? never
  : FieldStep<Schema, Parent, Node, Field>;

interface InlineStep<
  Schema extends Opaque,
  Parent extends string,
  Node extends Opaque,
  Subject extends string,
> {
  isStep: true;
  key: never;
  found: BodyFault<Schema, Subject, Node["selectionSet"]> | OverlapFault<Schema, Subject, Parent>;
  next:
    | CheckSet<Schema, Subject, Node["selectionSet"]>
    | CheckDirectives<Schema, Node["directives"], "INLINE_FRAGMENT">;
}

interface SpreadStep<Schema extends Opaque, Parent extends string, Node extends Opaque> {
  isStep: true;
  key: never;
  found: Spread<Node["name"]["value"], Parent>;
  next: CheckDirectives<Schema, Node["directives"], "FRAGMENT_SPREAD">;
}

type CheckEach<Schema extends Opaque, Parent extends string, Nodes extends Opaque> =
  Nodes extends unknown ?
    Nodes["kind"] extends "Field" ?
      CheckField<Schema, Parent, Nodes, FieldOf<Schema, Parent, Nodes["name"]["value"]>>
    : Nodes["kind"] extends "InlineFragment" ? InlineStep<Schema, Parent, Nodes, ConditionOf<Nodes, Parent>>
    : SpreadStep<Schema, Parent, Nodes>
  : never;

/** The steps for a selection set on the type `Parent`. An absent set has none. */
export type CheckSet<Schema extends Opaque, Parent extends string, Set extends Opaque> =
  Set extends undefined ? never : CheckEach<Schema, Parent, Set["selections"][number]>;
