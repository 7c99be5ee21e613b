// The variables that a request takes. They follow the server's input coercion, which allows more than a result holds.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Items, Printed } from "../request/trees.ts";
import type { FieldOf, NameIn, TypeNamed } from "../schema/lookup.ts";
import type { InputNames, RequiredNames } from "../schema/members.ts";
import type { Keys, LeafValue } from "./leaves.ts";

/** `Value`, with the lists and the nullability of a type reference. One value may stand for a list of it. */
type Wrapped<Type, Value> =
  Type extends `${infer Inner}!` ? Listed<Inner, Value>
  : unknown extends Value ?
    Type extends `[${string}` ?
      Listed<Type, Value> | null
    : unknown
  : Listed<Type, Value> | null;

type Listed<Type, Value> =
  Type extends `[${infer Item}]` ? Present<Value> | readonly Wrapped<Item, Value>[] : Present<Value>;

/** Nothing is known of a scalar that `Scalars` lacks, but that it is neither `null` nor `undefined`. */
type Present<Value> = unknown extends Value ? NonNullable<Value> : Value;

type NamedValue<Schema, Scalars, Name> =
  TypeNamed<Schema, Name>["kind"] extends "input" ?
    InputObject<Schema, Scalars, Name, TypeNamed<Schema, Name>>
  : Name extends Exclude<"ID", keyof Scalars> ? string | number
  : LeafValue<Schema, Scalars, Name>;

type ValueOf<Schema, Scalars, Type> = Wrapped<Type, NamedValue<Schema, Scalars, NameIn<Type>>>;

// The mapped types stand in interfaces so that hovers show their members, and not the name of an alias.
interface Fields<Schema, Scalars, Name, Shape, Only = never> {
  all: { [Key in keyof Shape]: ValueOf<Schema, Scalars, FieldOf<Schema, Name, Key>["type"]> };
  one: {
    [Key in keyof Shape]: Key extends Only ?
      ValueOf<Schema, Scalars, `${FieldOf<Schema, Name, Key>["type"]}!`>
    : never;
  };
}

type OneOf<Schema, Scalars, Name, Names, Only = Names> =
  Only extends unknown ? Fields<Schema, Scalars, Name, Keys<Names, Only>, Only>["one"] : never;

type InputObject<Schema, Scalars, Name, Type extends Opaque> =
  Type["isOneOf"] extends true ? OneOf<Schema, Scalars, Name, Sealed<InputNames<Type["outlines"]>>>
  : Fields<Schema, Scalars, Name, Keys<InputNames<Type["outlines"]>, RequiredNames<Type["outlines"]>>>["all"];

type MustBeGiven<Nodes extends Opaque> =
  Nodes extends unknown ?
    Nodes["type"]["kind"] | Nodes["defaultValue"] extends "NonNullType" | undefined ?
      Nodes["variable"]["name"]["value"]
    : never
  : never;

interface Variables<Schema, Scalars, Nodes extends Opaque> {
  types: { [Node in Nodes as Node["variable"]["name"]["value"]]: Printed<Node["type"]> };
  object: Given<
    Schema,
    Scalars,
    this["types"],
    Keys<Nodes["variable"]["name"]["value"], MustBeGiven<Nodes>>
  >["object"];
}

interface Given<Schema, Scalars, Types extends Opaque, Shape> {
  object: { [Key in keyof Shape]: ValueOf<Schema, Scalars, Types[Key]> };
}

type VariablesIn<Schema, Scalars, Nodes extends Opaque> = Variables<Schema, Scalars, Nodes>["object"];

/** The variables of each definition, in a request that has no faults. A fragment has none. */
export type VariablesOf<Schema, Scalars, Definitions extends Opaque> =
  Definitions extends unknown ?
    VariablesIn<
      Schema,
      Scalars,
      Definitions["kind"] extends "FragmentDefinition" ? never : Items<Definitions["variableDefinitions"]>
    >
  : never;
