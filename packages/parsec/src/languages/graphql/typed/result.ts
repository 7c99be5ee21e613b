// The data that executing a request gives. An object's type refers to its place in the query by a path of keys,
// and holds no part of the tree, so it stays shallow enough for a user's conditional types.
import type { Defer, IsNever, Result, x1e9 } from "@twintype/types";
import type { At } from "@twintype/types/grammar";
import type { ConditionOf, FragmentOf, SchemaOf, SubjectOf } from "./request.ts";
import type { CategoryOf, Composite, FieldOf, LeafValue, ObjectsOf } from "./schema.ts";
import type {
  Exists,
  Innermost,
  Items,
  Keys,
  Member,
  Named,
  NameOf,
  OfKind,
  TypeOf,
  Wrapped,
} from "./trees.ts";

/**
 * A selection, with what must hold for it to apply: the `Conditions` of the fragments around it, and the `Guards`
 * of their directives and its own, such as "skip $brief".
 */
interface Occurrence<Node, Conditions, Guards> {
  kind: At<Node, "kind">;
  node: Node;
  key: [Member<At<Node, "alias">, "value">] extends [never] ? NameOf<Node>
  : Member<At<Node, "alias">, "value">;
  conditions: Conditions;
  guards: Guards;
}

type Guard<Directive extends string, Test> =
  At<Test, "kind"> extends "Variable" ? `${Directive} $${NameOf<Test>}`
  : [Directive, At<Test, "value">] extends ["skip", true] | ["include", false] ? "never"
  : never;

type GuardsOf<Directives> =
  Directives extends unknown ?
    Guard<NameOf<Directives>, Member<Named<Items<Directives, "arguments">, "if">, "value">>
  : never;

type OwnGuards<Node> = GuardsOf<Named<Items<Node, "directives">, "skip" | "include">>;

type Occurrences<Nodes, Conditions, Guards> =
  Nodes extends unknown ?
    "never" extends OwnGuards<Nodes> ?
      never
    : Occurrence<Nodes, Conditions, Guards | OwnGuards<Nodes>>
  : never;

type Inside<Node, Conditions, Guards> = Occurrences<
  Items<Member<Node, "selectionSet">, "selections">,
  Conditions | ConditionOf<Node>,
  Guards
>;

type BodyOf<R, Fragment> =
  At<Fragment, "kind"> extends "FragmentSpread" ? FragmentOf<R, NameOf<Fragment>> : Fragment;

type Opened<R, Fragments> =
  Fragments extends unknown ?
    Inside<BodyOf<R, At<Fragments, "node">>, At<Fragments, "conditions">, At<Fragments, "guards">>
  : never;

type FragmentKind = "FragmentSpread" | "InlineFragment";

/** Replaces fragments with their fields. */
type Flatten<R, Level, Fields> = Defer<
  Exists<Level> extends true ?
    Flatten<R, Opened<R, OfKind<Level, FragmentKind>>, Fields | OfKind<Level, "Field">>
  : Result<Fields>
>;

/** The place of the whole result of the definition with this `Kind` and `Name`. */
interface Top<R, Kind, Name> {
  fields: x1e9<Flatten<R, Inside<WithName<OfKind<At<R, "chosen">, Kind>, Name>, never, never>, never>>;
}

type WithName<Definitions, Name> = [Name] extends [never] ? Definitions : Named<Definitions, Name>;

type Lacking<Fields, Guards> = Fields extends unknown ? Exclude<Guards, At<Fields, "guards">> : never;

/** The guards that only some of these fields have. The others are known to hold wherever their key is present. */
type Undecided<Fields> = Lacking<Fields, At<Fields, "guards">>;

type Merged<Fields, Open> =
  Fields extends unknown ? Inside<At<Fields, "node">, never, Extract<At<Fields, "guards">, Open>> : never;

/** The place under `Key`, where the selections of all the fields with that key are merged. */
interface Under<R, Variant, Key> {
  parents: WithKey<At<Variant, "fields">, Key>;
  fields: x1e9<Flatten<R, Merged<this["parents"], Undecided<this["parents"]>>, never>>;
}

type WithKey<Fields, Key> =
  Fields extends unknown ?
    At<Fields, "key"> extends Key ?
      Fields
    : never
  : never;

type Applying<Fields, Met> =
  Fields extends unknown ?
    IsNever<Exclude<At<Fields, "conditions">, Met>> extends true ?
      Fields
    : never
  : never;

type UnguardedKeys<Fields> =
  Fields extends unknown ?
    IsNever<At<Fields, "guards">> extends true ?
      At<Fields, "key">
    : never
  : never;

/** The fields of a place, for the object types that meet the type conditions `Met`. */
interface VariantOf<Place, Met> {
  fields: Applying<At<Place, "fields">, Met>;
  keys: Keys<At<this["fields"], "key">, UnguardedKeys<this["fields"]>>;
}

type MetBy<Schema, Name, Conditions> =
  Conditions extends unknown ?
    Name extends ObjectsOf<Schema, Conditions> ?
      Conditions
    : never
  : never;

/** Each field as `key: Type`. The type of `__typename` is the name of the object type, in quotes. */
type Signature<Schema, Name extends string, Fields> =
  Fields extends unknown ?
    NameOf<At<Fields, "node">> extends "__typename" ?
      `${At<Fields, "key"> & string}: "${Name}"`
    : `${At<Fields, "key"> & string}: ${TypeOf<FieldOf<Schema, Name, NameOf<At<Fields, "node">>>>}`
  : never;

type ValueAt<R, Variant, Key, Entries> =
  Entries extends `${Key & string}: ${infer Type}` ?
    Type extends `"${infer Name}"` ?
      Name
    : Wrapped<Type, ValueOf<R, Under<R, Variant, Key>, Innermost<Type>>>
  : never;

// Object types with the same variant and signature share one type, so their union has no repeats.
interface Data<R, Variant, Entries> {
  object: { [Key in keyof At<Variant, "keys">]: ValueAt<R, Variant, Key, Entries> };
}

type DataOf<R, Variant, Entries> = At<Data<R, Variant, Entries>, "object">;

// The conditional keeps the name of this alias off the result.
type ObjectAt<R, Place, Met, Name> =
  Name extends string ?
    DataOf<R, VariantOf<Place, Met>, Signature<SchemaOf<R>, Name, At<VariantOf<Place, Met>, "fields">>>
  : never;

type EachObject<R, Place, Names> =
  Names extends unknown ?
    ObjectAt<R, Place, MetBy<SchemaOf<R>, Names, At<At<Place, "fields">, "conditions">>, Names>
  : never;

type ValueOf<R, Place, Name> =
  CategoryOf<SchemaOf<R>, Name> extends Composite ? EachObject<R, Place, ObjectsOf<SchemaOf<R>, Name>>
  : LeafValue<SchemaOf<R>, At<R, "scalars">, Name>;

type Whole<R, Kind, Name, Subject> = ValueOf<R, Top<R, Kind, Name>, Subject>;

/** The data of each definition, in a request that has no faults. */
export type ResultOf<R, Definitions> =
  Definitions extends unknown ?
    Whole<R, At<Definitions, "kind">, NameOf<Definitions>, SubjectOf<R, Definitions>>
  : never;
