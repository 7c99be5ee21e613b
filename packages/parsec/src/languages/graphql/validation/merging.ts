// Fields that share a key are merged into one entry of the result, so they must ask for the same thing.
// This is the rule "Field Selection Merging" of the specification. It compares pairs of fields, and this compares groups,
// which gives the same verdict in linear time.
import type { Join, UnionToTuple } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { FieldsIn } from "../request/fields.ts";
import type { SubjectOf } from "../request/request.ts";
import type { Composite, KindOf, NameIn, Typename } from "../schema/lookup.ts";
import type { Indexes, IsSeveral, Items, TitleOf } from "../trees.ts";
import type { Fault } from "./rules.ts";
import type { Quoted, Walk } from "./steps.ts";

/** A step that finds each leaf of a value as a string, with its path. The order of an object's fields is lost. */
interface Leaves<Value extends Opaque, Path extends string> {
  isStep: true;
  found: Value["kind"] extends "Variable" ? `${Path} $${Value["name"]["value"]}`
  : Value["kind"] extends "ListValue" | "ObjectValue" | "NullValue" ? `${Path} ${Value["kind"]}`
  : string extends Value["value"] ? "not known"
  : `${Path} ${Value["block"] extends true ? "Block" : Value["kind"]} ${Value["value"]}`;
  next: Value["kind"] extends "ListValue" ? ItemLeaves<Value["values"], Path>
  : Value["kind"] extends "ObjectValue" ? EntryLeaves<Value["fields"][number], Path>
  : never;
}

type ItemLeaves<List extends Opaque, Path extends string, Index = Indexes<List>> =
  Index extends string ? Leaves<List[Index], `${Path}.${Index}`> : never;

type EntryLeaves<Entries extends Opaque, Path extends string> =
  Entries extends unknown ? Leaves<Entries["value"], `${Path}.${Entries["name"]["value"]}`> : never;

type LeavesOf<Lists extends Opaque> = Walk<EntryLeaves<Items<Lists>, "">, false>;

/** The leaves that one list of arguments lacks, and another has. */
type Unshared<Lists extends Opaque, All> =
  "not known" extends All ? never
  : Lists extends unknown ? Exclude<All, LeavesOf<Lists>>
  : never;

/** A union of strings, as in "'a' and 'b'". */
type Listed<Strings> =
  UnionToTuple<Quoted<Strings>> extends infer List extends string[] ? Join<List, " and "> : never;

/** Two composite types may differ, if the lists and the nullability around them do not. */
type ShapesOf<Schema extends Opaque, Types> =
  Types extends `${infer Before}${NameIn<Types>}${infer After}` ?
    KindOf<Schema, NameIn<Types>> extends Composite ?
      `${Before}{}${After}`
    : Types
  : never;

type ShapeReason<Schema extends Opaque, Types> =
  true extends IsSeveral<Types> ?
    true extends IsSeveral<ShapesOf<Schema, Exclude<Types, "?">>> ?
      `they have the types ${Listed<Exclude<Types, "?">>}`
    : never
  : never;

/** graphql-js does not compare the type of `__typename`, so neither do most servers. */
type DeclaredTypes<Fields extends Opaque> =
  Fields extends unknown ?
    Fields["named"] extends Typename ?
      never
    : Fields["type"]
  : never;

type Reason<Schema extends Opaque, Nodes extends Opaque, Types> =
  true extends IsSeveral<Nodes["name"]["value"]> ? `${Listed<Nodes["name"]["value"]>} are different fields`
  : Nodes["arguments"] extends undefined ? ShapeReason<Schema, Types>
  : Unshared<Nodes["arguments"], LeavesOf<Nodes["arguments"]>> extends never ? ShapeReason<Schema, Types>
  : "their arguments differ";

export type Conflict<Key, Reasons> =
  Reasons extends string ?
    Fault<"OverlappingFieldsCanBeMerged", `the fields under ${Quoted<Key>} conflict: ${Reasons}`>
  : never;

/** Fields with one key. They are *apart* if no object has them all, and then only their shapes must agree. */
interface Group<Schema extends Opaque, Fields extends Opaque, AreApart> {
  isStep: true;
  key: Fields["key"];
  found: Conflict<
    Fields["key"],
    AreApart extends true ? ShapeReason<Schema, DeclaredTypes<Fields["field"]>>
    : Reason<Schema, Fields["node"], Fields["field"]["type"]>
  >;
  next: CheckKeys<Schema, Fields["inside"], AreApart>;
}

type ObjectsAmong<Schema extends Opaque, Types extends string> =
  Types extends unknown ?
    KindOf<Schema, Types> extends "type" ?
      Types
    : never
  : never;

type Except<Fields extends Opaque, Parents> =
  Fields extends unknown ?
    Fields["parent"] extends Parents ?
      never
    : Fields
  : never;

/** The fields on an interface or a union join those of each object type. */
type ByObject<Schema extends Opaque, Fields extends Opaque, Objects, Each = Objects> =
  Each extends unknown ? Group<Schema, Except<Fields, Exclude<Objects, Each>>, false> : never;

type Split<Schema extends Opaque, Fields extends Opaque, Objects> =
  true extends IsSeveral<Objects> ? Group<Schema, Fields, true> | ByObject<Schema, Fields, Objects>
  : Group<Schema, Fields, false>;

/** Many fragments often select the same plain field, such as `id`. That needs no step. */
type CheckKey<Schema extends Opaque, Fields extends Opaque, AreApart> =
  IsSeveral<Fields["plain"]> | Fields["node"]["arguments" | "selectionSet"] extends false | undefined ? never
  : AreApart extends true ? Group<Schema, Fields, true>
  : true extends IsSeveral<Fields["parent"]> ? Split<Schema, Fields, ObjectsAmong<Schema, Fields["parent"]>>
  : Group<Schema, Fields, false>;

type CheckKeys<Schema extends Opaque, Fields extends Opaque, AreApart> = {
  [Field in Fields as Field["key"]]: CheckKey<Schema, Field, AreApart>;
}[Fields["key"]];

interface Start<Schema extends Opaque, Spreads extends Opaque, Definition extends Opaque> {
  isStep: true;
  key: TitleOf<Definition>;
  found: never;
  next: CheckKeys<
    Schema,
    FieldsIn<Schema, Spreads, SubjectOf<Schema, Definition>, Definition["selectionSet"], never>,
    false
  >;
}

/** The conflicts in each definition, and in the fragments that it spreads. */
export type MergeFaults<Schema extends Opaque, Spreads extends Opaque, Definitions extends Opaque, IsLoud> =
  Definitions extends unknown ? Walk<Start<Schema, Spreads, Definitions>, IsLoud> : never;
