// Fields that share a key are merged into one entry of the result, so they must ask for the same thing.
// This is the rule "Field Selection Merging" of the specification.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Indexes, IsSeveral, Items, Named, OfKind } from "../request/trees.ts";
import type { Composite, KindOf, NameIn } from "../schema/lookup.ts";
import type { Opened, Place } from "./placed.ts";
import type { Quoted, Step, Walk } from "./steps.ts";

/** A step that finds each leaf of a value as a string, with its path. The order of an object's fields is lost. */
interface Leaves<Value extends Opaque, Path extends string> extends Step {
  found: Value["kind"] extends "ListValue" | "ObjectValue" | "NullValue" ? `${Path} ${Value["kind"]}`
  : Value["kind"] extends "Variable" ? `${Path} $${Value["name"]["value"]}`
  : string extends Value["value"] ? "not known"
  : `${Path} ${Value["kind"]} ${Value["value"]}`;
  next: Value["kind"] extends "ListValue" ? ItemLeaves<Value["values"], Path>
  : Value["kind"] extends "ObjectValue" ? EntryLeaves<Value["fields"][number], Path>
  : never;
}

type ItemLeaves<List extends Opaque, Path extends string, Index = Indexes<List>> =
  Index extends string ? Leaves<List[Index], `${Path}.${Index}`> : never;

type EntryLeaves<Entries extends Opaque, Path extends string> =
  Entries extends unknown ? Leaves<Entries["value"], `${Path}.${Entries["name"]["value"]}`> : never;

type ArgumentLeaves<Field extends Opaque> = Walk<EntryLeaves<Items<Field["node"]["arguments"]>, "">>;

type Differ<One, Other> =
  "not known" extends One | Other ? false
  : [One, Other] extends [Other, One] ? false
  : true;

/** Two composite types may differ, if the lists and the nullability around them do not. */
type ShapeOf<Schema, Type> =
  KindOf<Schema, NameIn<Type>> extends Composite ?
    Type extends `${infer Before}${NameIn<Type> & string}${infer After}` ?
      `${Before}{}${After}`
    : never
  : Type;

type Streams<Field extends Opaque> = Named<Items<Field["node"]["directives"]>, "stream">["kind"];

type ShapeReason<Schema, One extends Opaque, Other extends Opaque> =
  [Streams<One> | Streams<Other>] extends [never] ?
    ShapeOf<Schema, One["type"]> extends ShapeOf<Schema, Other["type"]> ?
      never
    : `they have the types ${Quoted<One["type"]>} and ${Quoted<Other["type"]>}`
  : "one of them has '@stream'";

type Reason<Schema, One extends Opaque, Other extends Opaque, AreApart> =
  AreApart extends true ? ShapeReason<Schema, One, Other>
  : One["node"]["name"]["value"] extends Other["node"]["name"]["value"] ?
    Differ<ArgumentLeaves<One>, ArgumentLeaves<Other>> extends true ?
      "their arguments differ"
    : ShapeReason<Schema, One, Other>
  : `${Quoted<One["node"]["name"]["value"]>} and ${Quoted<Other["node"]["name"]["value"]>} are different fields`;

/** Two fields with one key. They are *apart* if no object has both, and then only their shapes must agree. */
interface Pair<Schema, One extends Opaque, Other extends Opaque, AreApart> extends Step {
  found: `the fields under ${Quoted<One["key"]>} conflict: ${Sealed<Reason<Schema, One, Other, AreApart>>}`;
  next: Pairs<Schema, FieldsIn<One["inside"]>, ByKey<FieldsIn<Other["inside"]>>, AreApart>;
}

type FieldsIn<Level extends Opaque> = OfKind<Opened<Level>, "Field">;
type ByKey<Fields extends Opaque> = { [Field in Fields as Field["key"]]: Field };

type OnDifferentObjects<Schema, One, Other> =
  One extends Other ? false
  : KindOf<Schema, One | Other> extends "type" ? true
  : false;

type PairWith<Schema, One extends Opaque, Others extends Opaque, AreApart> =
  Others extends unknown ?
    Others["id"] extends One["id"] ? never
    : AreApart extends true ? Pair<Schema, One, Others, true>
    : OnDifferentObjects<Schema, One["parent"], Others["parent"]> extends true ?
      Pair<Schema, One, Others, true>
    : Pair<Schema, One, Others, false>
  : never;

type Pairs<Schema, Fields extends Opaque, Table extends Opaque, AreApart> =
  Fields extends unknown ?
    Fields["key"] extends keyof Table ?
      PairWith<Schema, Fields, Table[Fields["key"]], AreApart>
    : never
  : never;

/** Many fragments often select the same plain field, such as `id`. That needs no pairs. */
type AreAlike<Group extends Opaque> =
  Group["node"]["arguments" | "directives" | "selectionSet"] extends undefined ?
    true extends IsSeveral<Group["node"]["name"]["value"]> | IsSeveral<Group["type"]> ?
      false
    : true
  : false;

type PairsByKey<Schema, Table extends Opaque, Keys extends keyof Table = keyof Table> =
  Keys extends unknown ?
    true extends IsSeveral<Table[Keys]["id"]> ?
      AreAlike<Table[Keys]> extends true ?
        never
      : Pairs<Schema, Table[Keys], Table, false>
    : never
  : never;

/** The conflicts in each list of selections that the first walk left a note about. */
export type MergeFaults<Schema, Texts, Notes extends Opaque> =
  Notes extends unknown ?
    Walk<PairsByKey<Schema, ByKey<FieldsIn<Place<Schema, Texts, Notes["parent"], Notes["list"], "">>>>>
  : never;
