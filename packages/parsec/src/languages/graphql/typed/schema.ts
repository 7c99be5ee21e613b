// Looks things up in a schema. `Schema` is always its text, so that no result holds the tree.
import type { At } from "@twintype/types/grammar";
import type { GraphQLGrammar } from "../grammar/document.ts";
import type { Introspection } from "./introspection.ts";
import type { Items, KindOf, Member, Named, NameOf, OfKind, Source } from "./trees.ts";

export type SchemaSource<Schema> = Source<GraphQLGrammar, Schema & string>;

interface Index<Schema> {
  definitions: SchemaSource<Schema>["definitions"];
  types: OfKind<this["definitions"], `${string}Type${string}`>;
  objects: OfKind<this["definitions"], `ObjectType${string}`>;
  roots: Items<this["definitions"], "operationTypes">;
  namesItsRoots: "SchemaDefinition" extends KindOf<this["definitions"]> ? true : false;
}

interface BuiltInScalars {
  ID: string;
  String: string;
  Int: number;
  Float: number;
  Boolean: boolean;
}

type Category<Kinds> = Kinds extends `${infer Name}Type${string}` ? Name : never;

type Implementing<Objects, Name> =
  Objects extends unknown ?
    Name extends NameOf<Items<Objects, "interfaces">> ?
      NameOf<Objects>
    : never
  : never;

/** A named type: its definition together with its extensions. */
export interface SchemaType<Schema, Name> {
  parts: Named<Index<Name extends `__${string}` ? Introspection : Schema>["types"], Name>;
  category: Name extends keyof BuiltInScalars ? "Scalar"
  : [KindOf<this["parts"]>] extends [never] ? "Unknown"
  : Category<KindOf<this["parts"]>>;
  fields: Items<this["parts"], "fields">;
  values: NameOf<Items<this["parts"], "values">>;
  directives: NameOf<Items<this["parts"], "directives">>;
  /** The object types that a value of this type may have. */
  objects: this["category"] extends "Object" ? Name
  : this["category"] extends "Interface" ? Implementing<Index<Schema>["objects"], Name>
  : NameOf<Items<this["parts"], "types">>;
}

export type CategoryOf<Schema, Name> = At<SchemaType<Schema, Name>, "category">;
export type FieldsOf<Schema, Name> = At<SchemaType<Schema, Name>, "fields">;
export type ObjectsOf<Schema, Name> = At<SchemaType<Schema, Name>, "objects">;

/** The categories that have a selection of fields. */
export type Composite = "Object" | "Interface" | "Union";

type DeclaredRoot<Roots, Operation> =
  Roots extends unknown ?
    At<Roots, "operation"> extends Operation ?
      NameOf<Member<Roots, "type">>
    : never
  : never;

type UsualRoot<Schema, Name> =
  Index<Schema>["namesItsRoots"] extends true ? never
  : CategoryOf<Schema, Name> extends "Object" ? Name
  : never;

/** The name of the type at which an operation starts, or `never`. */
export type RootOf<Schema, Operation> =
  [DeclaredRoot<Index<Schema>["roots"], Operation>] extends [never] ?
    UsualRoot<Schema, Capitalize<Operation & string>>
  : DeclaredRoot<Index<Schema>["roots"], Operation>;

type OwnerOf<Schema, Parent, Name> =
  Name extends "__schema" | "__type" ?
    Parent extends RootOf<Schema, "query"> ?
      "__Root"
    : Parent
  : Parent;

/** The definition of a field, or `never`. */
export type FieldOf<Schema, Parent, Name> = Named<FieldsOf<Schema, OwnerOf<Schema, Parent, Name>>, Name>;

/** The values of a scalar or an enum. */
export type LeafValue<Schema, Scalars, Name> =
  Name extends keyof Scalars ? Scalars[Name]
  : Name extends keyof BuiltInScalars ? BuiltInScalars[Name]
  : CategoryOf<Schema, Name> extends "Enum" ? SchemaType<Schema, Name>["values"]
  : unknown;
