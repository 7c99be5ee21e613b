// Checks a request against its schema. Each step visits a whole level of the tree, as one union.
import type { Defer, Result, x1e9 } from "@twintype/types";
import type { At, Sealed } from "@twintype/types/grammar";
import type { ConditionOf, FragmentOf, SchemaOf, SubjectOf } from "./request.ts";
import type { CategoryOf, Composite, FieldOf, ObjectsOf } from "./schema.ts";
import type { Exists, Innermost, Items, Member, NameOf, RequiredNames, TypeOf } from "./trees.ts";

/** A node to visit, and the type that it selects on. */
interface Task<Node, Parent> {
  kind: "Task";
  node: Node;
  parent: Parent;
}

type Tasks<Nodes, Parent = ""> = Nodes extends unknown ? Task<Nodes, Parent> : never;
type Selections<Node, Parent> = Tasks<Items<Member<Node, "selectionSet">, "selections">, Parent>;
type Annotations<Node> = Tasks<Items<Node, "arguments"> | Items<Items<Node, "directives">, "arguments">>;

/** `Found` holds the messages of faults, and what is used: a `Spread` or a `Variable`. */
interface Outcome<Found, Onward = never> {
  found: Found;
  onward: Onward;
}

interface Spread<Name, Parent> {
  fragment: Name;
  parent: Parent;
}

interface Variable<Name> {
  variable: Name;
}

type Quoted<Names> = `'${Sealed<Names>}'`;

type ArgumentFault<
  Word extends string,
  Names,
  Title extends string,
> = `${Word} argument ${Quoted<Names>} of ${Title}`;
type ArgumentNames<Field> = NameOf<Items<Field, "arguments">>;

type ShapeFault<Category, HasSelection, Title extends string, Type> =
  [Category, HasSelection] extends [Composite, false] ?
    `${Title} needs a selection of the fields of ${Quoted<Type>}`
  : [Category, HasSelection] extends ["Scalar" | "Enum", true] ?
    `${Title} takes no selection, since ${Quoted<Type>} has no fields`
  : Category extends "Unknown" | "InputObject" ? `schema: ${Title} needs an output type named ${Quoted<Type>}`
  : never;

type VisitTyped<Schema, Field, Type, Defined, Title extends string> = Outcome<
  | ShapeFault<CategoryOf<Schema, Type>, Exists<At<Field, "selectionSet">>, Title, Type>
  | ArgumentFault<"unknown", Exclude<ArgumentNames<Field>, NameOf<Defined>>, Title>
  | ArgumentFault<"missing", Exclude<RequiredNames<Defined>, ArgumentNames<Field>>, Title>,
  Annotations<Field> | (CategoryOf<Schema, Type> extends Composite ? Selections<Field, Type> : never)
>;

type VisitField<Schema, Field, Definition, Title extends string> =
  NameOf<Field> extends "__typename" ? VisitTyped<Schema, Field, "String", never, Title>
  : Exists<Definition> extends false ? Outcome<`unknown ${Title}`>
  : VisitTyped<Schema, Field, Innermost<TypeOf<Definition>>, Items<Definition, "arguments">, Title>;

type OverlapFault<Schema, Condition, Parent> =
  Condition extends Parent ? never
  : CategoryOf<Schema, Condition> extends Composite ?
    [ObjectsOf<Schema, Condition> & ObjectsOf<Schema, Parent>] extends [never] ?
      `a fragment on ${Quoted<Condition>} can never apply to type ${Quoted<Parent>}`
    : never
  : never;

type VisitBody<Schema, Node, Subject, Parent> =
  CategoryOf<Schema, Subject> extends Composite ?
    Outcome<OverlapFault<Schema, Subject, Parent>, Annotations<Node> | Selections<Node, Subject>>
  : CategoryOf<Schema, Subject> extends "Unknown" ? Outcome<`unknown type ${Quoted<Subject>}`>
  : Outcome<`a fragment cannot select on ${Quoted<Subject>}, which has no output fields`>;

interface Visits<Schema, Node, Parent> {
  OperationDefinition: VisitBody<Schema, Node, Parent, Parent>;
  FragmentDefinition: this["OperationDefinition"];
  InlineFragment: VisitBody<
    Schema,
    Node,
    [ConditionOf<Node>] extends [never] ? Parent : ConditionOf<Node>,
    Parent
  >;
  FragmentSpread: Outcome<Spread<NameOf<Node>, Parent>, Annotations<Node>>;
  Field: VisitField<
    Schema,
    Node,
    FieldOf<Schema, Parent, NameOf<Node>>,
    `field ${Quoted<NameOf<Node>>} on type ${Quoted<Parent>}`
  >;
  Argument: Outcome<never, Tasks<At<Node, "value">>>;
  ObjectField: this["Argument"];
  ListValue: Outcome<never, Tasks<Items<Node, "values">>>;
  ObjectValue: Outcome<never, Tasks<Items<Node, "fields">>>;
  Variable: Outcome<Variable<NameOf<Node>>>;
}

type Visit<Schema, Todo> =
  Todo extends unknown ?
    Member<Visits<Schema, At<Todo, "node">, At<Todo, "parent">>, At<At<Todo, "node">, "kind">>
  : never;

type Walk<Schema, Outcomes, Found> = Defer<
  Exists<At<Outcomes, "onward">> extends true ?
    Walk<Schema, Visit<Schema, At<Outcomes, "onward">>, Found | At<Outcomes, "found">>
  : Result<Found | At<Outcomes, "found">>
>;

/** What one definition holds. It depends on no other, so a fragment is checked once for all the queries that use it. */
interface Findings<Schema, Definition, Subject> {
  all: [Subject] extends [never] ? `the schema has no ${At<Definition, "operation"> & string} type`
  : Sealed<x1e9<Walk<Schema, Visit<Schema, Task<Definition, Subject>>, never>>>;
}

type FoundOn<Schema, Definition, Subject> = At<Findings<Schema, Definition, Subject>, "all">;

type FoundIn<R, Definitions> =
  Definitions extends unknown ? FoundOn<SchemaOf<R>, Definitions, SubjectOf<R, Definitions>> : never;

type SpreadsIn<R, Definitions> = Member<FoundIn<R, Definitions>, "fragment">;

type Reach<R, Names, Seen> = Defer<
  [Names] extends [never] ? Result<Seen>
  : Reach<R, Exclude<SpreadsIn<R, FragmentOf<R, Names>>, Seen | Names>, Seen | Names>
>;

/** The names of the fragments that a definition spreads, at any remove. */
type Reached<R, Definition> = Sealed<x1e9<Reach<R, SpreadsIn<R, Definition>, never>>>;

type SpreadFaults<R, Found> =
  Found extends Spread<infer Name, infer Parent> ?
    Exists<FragmentOf<R, Name>> extends true ?
      OverlapFault<SchemaOf<R>, ConditionOf<FragmentOf<R, Name>>, Parent>
    : `unknown fragment ${Quoted<Name>}`
  : never;

type CycleFaults<R, Fragments> =
  Fragments extends unknown ?
    NameOf<Fragments> extends Reached<R, Fragments> ?
      `fragment ${Quoted<NameOf<Fragments>>} spreads itself`
    : never
  : never;

type DeclarationFaults<R, Declared> =
  Declared extends unknown ?
    CategoryOf<SchemaOf<R>, Innermost<TypeOf<Declared>>> extends Composite | "Unknown" ?
      `variable '$${NameOf<At<Declared, "variable">>}' needs an input type named ${Quoted<Innermost<TypeOf<Declared>>>}`
    : never
  : never;

type Undeclared<R, Operation> = Exclude<
  Member<FoundIn<R, Operation | FragmentOf<R, Reached<R, Operation>>>, "variable">,
  NameOf<Member<Items<Operation, "variableDefinitions">, "variable">>
>;

type VariableFaults<R, Operations> =
  Operations extends unknown ?
    | DeclarationFaults<R, Items<Operations, "variableDefinitions">>
    | `unknown variable '$${Sealed<Undeclared<R, Operations>>}'`
  : never;

interface Checks<R> {
  found: FoundIn<R, At<R, "operations"> | At<R, "fragments">>;
  faults:
    | Extract<this["found"], string>
    | SpreadFaults<R, this["found"]>
    | CycleFaults<R, At<R, "fragments">>
    | VariableFaults<R, At<R, "operations">>
    | (Exists<At<R, "chosen">> extends true ? never : `unknown operation ${Quoted<At<R, "name">>}`);
}

/** The message of each fault in a request. It is `never` if there is none, or if the checker cannot see. */
export type Faults<R> = Sealed<
  [At<R, "syntaxErrors">] extends [never] ?
    false extends At<R, "isSeen"> ?
      never
    : At<Checks<R>, "faults">
  : At<R, "syntaxErrors">
>;
