// The data that executing a request gives. Each object's members are worked out when they are read. Where a request has a
// fault, the part that the fault touches is `unknown`.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Deferred, FieldsIn } from "../request/fields.ts";
import type { SubjectOf } from "../request/request.ts";
import type { Composite, FieldOf, KindOf, NameIn, ObjectsOf, Typename } from "../schema/lookup.ts";
import type { IsSeveral } from "../trees.ts";
import type { Keys, LeafValue, Plain } from "./leaves.ts";
import type { GroupsOf } from "./objects.ts";

type Lacking<Fields extends Opaque, Guards> =
  Fields extends unknown ? Exclude<Guards, Fields["guards"]> : never;

/** The guards that only some of these fields have. The others are known to hold wherever their key is present. */
type Undecided<Fields extends Opaque> =
  | Lacking<Fields, Fields["guards"]>
  | (Deferred extends Fields["guards"] ?
      true extends IsSeveral<Fields["node"]> ?
        Deferred
      : never
    : never);

type InsideUnder<Schema extends Opaque, Fields extends Opaque, Open> =
  Fields extends unknown ?
    FieldsIn<
      Schema,
      Fields["library"],
      Fields["field"]["named"],
      Fields["node"]["selectionSet"],
      Fields["guards"] & Open
    >
  : never;

/** The selections of all the fields that share a key. */
type Merged<Schema extends Opaque, Fields extends Opaque> =
  Fields["guards"] extends never ? Fields["inside"] : InsideUnder<Schema, Fields, Undecided<Fields>>;

/** `Value`, with the lists and the nullability of a type reference. */
type Wrapped<Type, Value> =
  Type extends `${infer Inner}!` ? Listed<Inner, Value> : Listed<Type, Value> | null;
type Listed<Type, Value> = Type extends `[${infer Inner}]` ? Wrapped<Inner, Value>[] : Value;

type Leaves<Schema extends Opaque, Scalars, Types> =
  Types extends `=${infer Object}` ? Object : Wrapped<Types, LeafValue<Schema, Scalars, NameIn<Types>>>;

/** Fields that conflict may have several `Types`. Which one a server runs depends on their order, which a union lacks. */
type Nested<Schema extends Opaque, Scalars, Types, Fields extends Opaque> =
  true extends IsSeveral<NameIn<Types>> ? unknown
  : Fields["node"]["selectionSet"]["kind"] extends "SelectionSet" ?
    Wrapped<Types, DataOn<Schema, Scalars, NameIn<Types>, Sealed<Merged<Schema, Fields>>>>
  : unknown;

/** `Types` are the type references of the `Fields` under one key. */
type ValueOf<Schema extends Opaque, Scalars, Types, Fields extends Opaque> =
  Fields["field"]["shape"] extends "leaf" ? Leaves<Schema, Scalars, Types>
  : Fields["field"]["shape"] extends "composite" ? Nested<Schema, Scalars, Types, Fields>
  : Fields["field"]["shape"] extends "mask" ? undefined
  : unknown;

/** An object type may narrow a field of its interface, but not one that is already non-null and not abstract. */
type IsFinal<Schema extends Opaque, Type> =
  Type extends `[${infer Item}]!` ? IsFinal<Schema, Item>
  : Type extends `${infer Name}!` ?
    KindOf<Schema, Name> extends Exclude<Composite, "type"> ?
      false
    : true
  : false;

/** The fields whose type depends on the object type, each as `key:name`. */
type Varying<Schema extends Opaque, Fields extends Opaque> =
  Fields extends unknown ?
    Fields["field"]["shape"] extends "mask" | "absent" ? never
    : Fields["field"]["named"] extends Typename ? `${Fields["key"]}:${Typename}`
    : KindOf<Schema, Fields["parent"]> extends "type" ? never
    : IsFinal<Schema, Fields["field"]["type"]> extends true ? never
    : `${Fields["key"]}:${Fields["node"]["name"]["value"]}`
  : never;

/** Each of those as `key:Type`, on one object type. The type of `__typename` is `=Name`. */
type Narrow<Schema extends Opaque, Object extends string, Entries> =
  Entries extends `${infer Key}:${infer Name}` ?
    `${Key}:${Name extends Typename ? `=${Object}` : FieldOf<Schema, Object, Name>["type"]}`
  : never;

type TypesAt<Narrowed, Key extends string> = Narrowed extends `${Key}:${infer Type}` ? Type : never;

type FixedTypes<Schema extends Opaque, Fields extends Opaque> =
  Fields extends unknown ?
    Varying<Schema, Fields> extends never ?
      Fields["field"]["type"]
    : never
  : never;

type NarrowedValue<Schema extends Opaque, Scalars, Types, Fields extends Opaque> =
  [Types] extends [never] ? ValueOf<Schema, Scalars, Fields["field"]["type"], Fields>
  : ValueOf<Schema, Scalars, Types | FixedTypes<Schema, Fields>, Fields>;

type UnguardedKeys<Fields extends Opaque> =
  Fields extends unknown ?
    Fields["guards"] extends never ?
      Fields["key"]
    : never
  : never;

// The mapped types stand in interfaces so that hovers show their members. Object types that have the same fields, of the
// same types, share one of these, so their union has no repeats.
interface Data<Schema extends Opaque, Scalars, Fields extends Opaque, Narrowed> {
  fixed: { [Field in Fields as Field["key"]]: ValueOf<Schema, Scalars, Field["field"]["type"], Field> };
  narrowed: {
    [Field in Fields as Field["key"]]: NarrowedValue<Schema, Scalars, TypesAt<Narrowed, Field["key"]>, Field>;
  };
}

interface Reshaped<Values extends Opaque, Shape, Tag> {
  object: {
    [Key in keyof Shape]: Key extends "__typename" ?
      [Tag] extends [never] ?
        Values[Key]
      : Tag
    : Values[Key];
  };
}

type WithOptional<Values extends Opaque, Fields extends Opaque, Tag> =
  [Fields["guards"] | Tag] extends [never] ? Values
  : Reshaped<
      Values,
      Keys<Fields["key"] | ([Tag] extends [never] ? never : "__typename"), UnguardedKeys<Fields>>,
      Tag
    >["object"];

type EachObject<Schema extends Opaque, Scalars, Objects extends string, Fields extends Opaque, Entries, Tag> =
  [Entries] extends [never] ? WithOptional<Data<Schema, Scalars, Fields, never>["fixed"], Fields, Tag>
  : Objects extends unknown ?
    WithOptional<Data<Schema, Scalars, Fields, Narrow<Schema, Objects, Entries>>["narrowed"], Fields, Tag>
  : never;

/**
 * The compiler drops a member of a union that has all the keys of another, as in `ready ? node : null`. So where no field
 * tells the members apart, each gets an optional `__typename`, which some clients do add.
 */
type TagOf<Objects, All, Fields extends Opaque, Entries> =
  [All] extends [Objects] ? never
  : "__typename" extends Fields["key"] ? never
  : TypesAt<Entries, UnguardedKeys<Fields>> & Typename extends never ? Plain<Objects>
  : never;

type GroupData<
  Schema extends Opaque,
  Scalars,
  Objects extends string,
  All,
  Fields extends Opaque,
> = EachObject<
  Schema,
  Scalars,
  Objects,
  Fields,
  Varying<Schema, Fields>,
  TagOf<Objects, All, Fields, Varying<Schema, Fields>>
>;

type Applying<Fields extends Opaque, Met> =
  Fields extends unknown ?
    Fields["conditions"] extends Met ?
      "never" extends Fields["guards"] ?
        never
      : Fields
    : never
  : never;

type EachGroup<Schema extends Opaque, Scalars, Groups extends Opaque, All, Fields extends Opaque> =
  Groups extends unknown ? GroupData<Schema, Scalars, Groups["objects"], All, Applying<Fields, Groups["met"]>>
  : never;

/** A schema may have an interface that no type implements yet. Its data has the fields that need no condition. */
type OfObjects<Schema extends Opaque, Scalars, Objects, Fields extends Opaque> =
  [Objects] extends [never] ? EachObject<Schema, Scalars, never, Applying<Fields, never>, never, never>
  : EachGroup<Schema, Scalars, GroupsOf<Schema, Objects, Fields["conditions"]>, Objects, Fields>;

/** The first case is the usual one: fields of an object type, which are always there. A condition may be named "type". */
type DataOn<Schema extends Opaque, Scalars, Parent extends string, Fields extends Opaque> =

    | KindOf<Schema, Fields["parent"]>
    | `if ${Fields["conditions" | "guards"]}`
    | (Typename extends Fields["field"]["named"] ? Typename : never) extends "type" ?
    Data<Schema, Scalars, Fields, never>["fixed"]
  : OfObjects<Schema, Scalars, ObjectsOf<Schema, Parent>, Fields>;

/** The result or the variables of a request that the checker cannot see. */
export type Unseen = Record<string, unknown>;

type Whole<
  Schema extends Opaque,
  Scalars,
  Spreads extends Opaque,
  Subject extends string,
  Set extends Opaque,
> =
  KindOf<Schema, Subject> extends Composite ?
    DataOn<Schema, Scalars, Subject, FieldsIn<Schema, Spreads, Subject, Set, never>>
  : Unseen;

/** The data of each definition. `Spreads` is the `Library` of its fragments. */
export type ResultOf<Schema extends Opaque, Scalars, Spreads extends Opaque, Definitions extends Opaque> =
  Definitions extends unknown ?
    Whole<Schema, Scalars, Spreads, SubjectOf<Schema, Definitions>, Definitions["selectionSet"]>
  : never;
