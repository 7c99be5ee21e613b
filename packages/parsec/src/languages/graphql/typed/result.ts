// The data that executing a request gives. Each object's members are worked out when they are read.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { FragmentOf, SubjectOf } from "../request/request.ts";
import type { ArgumentOf, ConditionOf, IsSeveral, Items, KeyOf, Named } from "../request/trees.ts";
import type {
  BelongsAmong,
  Composite,
  FieldOf,
  KindOf,
  NameIn,
  ObjectsOf,
  SampleOf,
} from "../schema/lookup.ts";
import type { Keys, LeafValue } from "./leaves.ts";

/** What a result depends on, apart from its selections. `Texts` are those in which its fragments are found. */
export interface Context<Schema, Scalars, Texts> {
  schema: Schema;
  scalars: Scalars;
  texts: Texts;
}

/**
 * A selection on the type `Parent`, with what must hold for it to apply: the type `Conditions` of the fragments
 * around it, and the `Guards` of their directives and its own. A guard is a string such as "skip $brief".
 */
interface Occurrence<Parent, Node extends Opaque, Conditions, Guards> {
  kind: Node["kind"];
  parent: Parent;
  node: Node;
  key: KeyOf<Node>;
  conditions: Conditions;
  guards: Guards;
}

/** The guard of a deferred fragment. Unlike the others, it may hold for one fragment and not yet for another. */
type Deferred = "defer";

type Guard<Name extends string, Test extends Opaque> =
  Name extends "defer" ?
    ["BooleanValue", false] extends [Test["kind"], Test["value"]] ?
      never
    : Deferred
  : Test["kind"] extends "Variable" ? `${Name} $${Test["name"]["value"]}`
  : [Name, Test["value"]] extends ["skip", true] | ["include", false] ? "never"
  : never;

type GuardsOf<Directives extends Opaque> =
  Directives extends unknown ? Guard<Directives["name"]["value"], ArgumentOf<Directives, "if">> : never;

type Guarded<Parent, Node extends Opaque, Conditions, Guards> =
  "never" extends Guards ? never : Occurrence<Parent, Node, Conditions, Guards>;

type Occurrences<Parent, Nodes extends Opaque, Conditions, Guards> =
  Nodes extends unknown ?
    Nodes["directives"] extends undefined ?
      Occurrence<Parent, Nodes, Conditions, Guards>
    : Guarded<
        Parent,
        Nodes,
        Conditions,
        Guards | GuardsOf<Named<Items<Nodes["directives"]>, "skip" | "include" | "defer">>
      >
  : never;

type Inside<Fragment extends Opaque, Body extends Opaque> = Occurrences<
  ConditionOf<Body, Fragment["parent"]>,
  Body["selectionSet"]["selections"][number],
  Fragment["conditions"] | Exclude<ConditionOf<Body>, Fragment["parent"]>,
  Fragment["guards"]
>;

type OpenEach<Texts, Level extends Opaque> =
  Level extends unknown ?
    Level["kind"] extends "Field" ? Level
    : Level["kind"] extends "InlineFragment" ? Inside<Level, Level["node"]>
    : Inside<Level, FragmentOf<Texts, Level["node"]["name"]["value"]>>
  : never;

/** Replaces fragments with their fields. */
type Flatten<Texts, Level extends Opaque> =
  Level["kind"] extends "Field" ? Level : Flatten<Texts, OpenEach<Texts, Level>>;

type Lacking<Fields extends Opaque, Guards> =
  Fields extends unknown ? Exclude<Guards, Fields["guards"]> : never;

/** The guards that only some of these fields have. The others are known to hold wherever their key is present. */
type Undecided<Fields extends Opaque> =
  [Fields["guards"]] extends [never] ? never
  : | Lacking<Fields, Fields["guards"]>
    | (Deferred extends Fields["guards"] ?
        true extends IsSeveral<Fields["node"]> ?
          Deferred
        : never
      : never);

/** The selections of all the fields that share a key, on the type `Name`. */
type Merged<Fields extends Opaque, Name, Open> =
  Fields extends unknown ?
    Occurrences<Name, Fields["node"]["selectionSet"]["selections"][number], never, Fields["guards"] & Open>
  : never;

/** `Value`, with the lists and the nullability of a type reference. */
type Wrapped<Type, Value> =
  Type extends `${infer Inner}!` ? Listed<Inner, Value> : Listed<Type, Value> | null;
type Listed<Type, Value> = Type extends `[${infer Inner}]` ? Wrapped<Inner, Value>[] : Value;

type NamedValue<C extends Opaque, Name, Fields extends Opaque> =
  KindOf<C["schema"], Name> extends Composite ?
    DataOn<C, Name, Sealed<Flatten<C["texts"], Merged<Fields, Name, Undecided<Fields>>>>>
  : LeafValue<C["schema"], C["scalars"], Name>;

type ValueOf<C extends Opaque, Type, Fields extends Opaque> =
  Type extends `"${infer Name}"` ? Name : Wrapped<Type, NamedValue<C, NameIn<Type>, Fields>>;

/** An object type may narrow a field of its interface, but not one that is already non-null and not abstract. */
type IsFinal<Schema, Type> =
  Type extends `[${infer Item}]!` ? IsFinal<Schema, Item>
  : Type extends `${infer Name}!` ?
    KindOf<Schema, Name> extends "interface" | "union" ?
      false
    : true
  : false;

/** The type of a field on an object type. That of `__typename` is the object's name, in quotes. */
type TypeOn<Schema, Object, Parent, Name> =
  Name extends "__typename" ? `"${Object & string}"`
  : Object extends Parent ? FieldOf<Schema, Parent, Name>["type"]
  : IsFinal<Schema, FieldOf<Schema, Parent, Name>["type"]> extends true ?
    FieldOf<Schema, Parent, Name>["type"]
  : FieldOf<Schema, Object, Name>["type"];

/** Each field as `key: Type`. */
type Signature<Schema, Object, Fields extends Opaque> =
  Fields extends unknown ?
    `${Fields["key"]}: ${TypeOn<Schema, Object, Fields["parent"], Fields["node"]["name"]["value"]>}`
  : never;

type TypeAt<Entries, Key> =
  Entries & `${Key & string}: ${string}` extends `${string}: ${infer Type}` ? Type : never;

type UnguardedKeys<Fields extends Opaque> =
  Fields extends unknown ?
    [Fields["guards"]] extends [never] ?
      Fields["key"]
    : never
  : never;

// The mapped types stand in an interface so that hovers show their members. Object types that have the same fields
// and the same signature share one of these, so their union has no repeats.
interface Data<C extends Opaque, Fields extends Opaque, Entries> {
  byKey: { [Field in Fields as Field["key"]]: Field };
  certain: { [Key in Fields["key"]]: ValueOf<C, TypeAt<Entries, Key>, Sealed<this["byKey"]>[Key]> };
  guarded: Optionally<this["certain"], Keys<Fields["key"], UnguardedKeys<Fields>>>["object"];
}

interface Optionally<Values extends Opaque, Shape> {
  object: { [Key in keyof Shape]: Values[Key] };
}

type DataOf<C extends Opaque, Fields extends Opaque, Entries> = Data<C, Fields, Entries>[[
  Fields["guards"],
] extends [never] ?
  "certain"
: "guarded"];

type Applying<Fields extends Opaque, Met> =
  Fields extends unknown ?
    Fields["conditions"] extends Met ?
      Fields
    : never
  : never;

/** The conditions that `Object`, one of the object types of `Parent`, meets. */
type MetBy<Schema, Object, Parent, Conditions> =
  Conditions extends unknown ?
    BelongsAmong<Schema, Object, Conditions, Parent> extends true ?
      Conditions
    : never
  : never;

type ObjectWith<C extends Opaque, Object, Fields extends Opaque> = DataOf<
  C,
  Fields,
  Signature<C["schema"], Object, Fields>
>;

type EachObject<C extends Opaque, Objects, Parent, Fields extends Opaque> =
  Objects extends unknown ?
    ObjectWith<C, Objects, Applying<Fields, MetBy<C["schema"], Objects, Parent, Fields["conditions"]>>>
  : never;

/** Whether every object type of `Parent` gives the same for these fields. */
type AreFinal<Schema, Parent, Fields extends Opaque> =
  "__typename" extends Fields["node"]["name"]["value"] ? false
  : false extends IsFinal<Schema, FieldOf<Schema, Parent, Fields["node"]["name"]["value"]>["type"]> ? false
  : true;

/** The object types whose data may differ. Listing all the implementers of an interface is costly, and seldom needed. */
type ObjectsToTell<Schema, Parent, Fields extends Opaque> =
  KindOf<Schema, Parent> extends "interface" ?
    AreFinal<Schema, Parent, Applying<Fields, never>> extends false ? ObjectsOf<Schema, Parent>
    : [Fields["conditions"]] extends [never] ? Parent
    : KindOf<Schema, Fields["conditions"]> extends "type" ? SampleOf<Schema, Parent, Fields["conditions"]>
    : ObjectsOf<Schema, Parent>
  : ObjectsOf<Schema, Parent>;

type DataOn<C extends Opaque, Parent, Fields extends Opaque> = EachObject<
  C,
  Sealed<ObjectsToTell<C["schema"], Parent, Fields>>,
  Parent,
  Fields
>;

type Whole<C extends Opaque, Subject, Nodes extends Opaque> = DataOn<
  C,
  Subject,
  Sealed<Flatten<C["texts"], Occurrences<Subject, Nodes, never, never>>>
>;

/** The data of each definition, in a request that has no faults. */
export type ResultOf<C extends Opaque, Definitions extends Opaque> =
  Definitions extends unknown ?
    Whole<C, SubjectOf<C["schema"], Definitions>, Definitions["selectionSet"]["selections"][number]>
  : never;
