// The tables of a schema that is written as a text. An entry is worked out when it is first read. A type that has
// extensions gets the union of their entries.
import type { Parse, Sealed } from "@twintype/types";
import type { CompiledGraphql } from "../grammar/compiled-types.ts";
import type { Opaque } from "../opaque.ts";
import type { Items, OfKind, Printed } from "../trees.ts";

interface Kinds {
  ObjectType: "type";
  InterfaceType: "interface";
  UnionType: "union";
  EnumType: "enum";
  InputObjectType: "input";
  ScalarType: "scalar";
}

type Defining<Stems extends string> = `${Stems}${"Definition" | "Extension"}`;
type Keywords = { [Stem in keyof Kinds as Defining<Stem>]: Kinds[Stem] };

type NamesIn<List extends Opaque> = Items<List>["name"]["value"];

type IsRequired<Input extends Opaque> =
  Input["type"]["kind"] | Input["defaultValue"] extends "NonNullType" | undefined ? true : false;

type InputsWhere<Nodes extends Opaque, Required> = {
  [Node in Nodes as IsRequired<Node> extends Required ? Node["name"]["value"] : never]: Printed<Node["type"]>;
};

interface Inputs<List extends Opaque> {
  required: InputsWhere<Items<List>, true>;
  optional: InputsWhere<Items<List>, false>;
}

interface FieldEntry<Node extends Opaque> extends Inputs<Node["arguments"]> {
  type: Printed<Node["type"]>;
}

type FieldEntries<Nodes extends Opaque> =
  Nodes extends unknown ?
    Nodes["arguments"] extends undefined ?
      Printed<Nodes["type"]>
    : FieldEntry<Nodes>
  : never;

interface TypeEntry<Node extends Opaque> extends Inputs<Node["fields"]> {
  kind: Keywords[Node["kind"]];
  fields: Node["kind"] extends Defining<"ObjectType" | "InterfaceType"> ?
    { [Field in Items<Node["fields"]> as Field["name"]["value"]]: FieldEntries<Field> }
  : {};
  values: NamesIn<Node["values"]>;
  isOneOf: "oneOf" extends NamesIn<Node["directives"]> ? true : false;
}

type TypeEntries<Nodes extends Opaque> = Nodes extends unknown ? TypeEntry<Nodes> : never;

interface DirectiveEntry<Node extends Opaque> extends Inputs<Node["arguments"]> {
  locations: Node["locations"][number]["value"];
  isRepeatable: Node["repeatable"];
}

type DirectiveEntries<Nodes extends Opaque> = Nodes extends unknown ? DirectiveEntry<Nodes> : never;

/** Each of the `objects` belongs to each of the `abstracts`. */
interface Membership<Abstracts, Objects> {
  abstracts: Abstracts;
  objects: Objects;
}

type Memberships<Nodes extends Opaque> =
  Nodes extends unknown ?
    Nodes["kind"] extends Defining<"ObjectType"> ?
      Membership<NamesIn<Nodes["interfaces"]>, Nodes["name"]["value"]>
    : Nodes["kind"] extends Defining<"UnionType"> ?
      Membership<Nodes["name"]["value"], NamesIn<Nodes["types"]>>
    : never
  : never;

type DefinitionsIn<Text extends string> = Sealed<Parse<CompiledGraphql, Text>>["definitions"][number];
type Among<Text extends string, Kind> = OfKind<DefinitionsIn<Text>, Kind>;

export interface Inline<Text extends string> {
  roots: {
    [
      Root in Items<Among<Text, Defining<"Schema">>["operationTypes"]> as Root["operation"]
    ]: Root["type"]["name"]["value"];
  };
  isRooted: "SchemaDefinition" extends DefinitionsIn<Text>["kind"] ? true : false;
  types: { [Node in Among<Text, keyof Keywords> as Node["name"]["value"]]: TypeEntries<Node> };
  objects: { [Each in Memberships<DefinitionsIn<Text>> as Each["abstracts"]]: Each["objects"] };
  directives: {
    [Node in Among<Text, "DirectiveDefinition"> as Node["name"]["value"]]: DirectiveEntries<Node>;
  };
}
