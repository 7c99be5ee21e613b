// The variables that a request takes. They follow the server's input coercion, which allows more than a result holds.
import type { Opaque } from "../opaque.ts";
import type { Items, Printed } from "../trees.ts";
import type { InputOf, IsOneOf, KindOf, NameIn, NamesIn, PartsOf } from "../schema/lookup.ts";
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

/** What a server takes for the scalar, the enum or the input type of this name. */
export type InputValue<Schema extends Opaque, Scalars, Name extends string> =
  KindOf<Schema, Name> extends "input" ? InputObject<Schema, Scalars, Name, PartsOf<Schema, Name>>
  : Name extends Exclude<"ID", keyof Scalars> ? string | number
  : LeafValue<Schema, Scalars, Name>;

type ValueOf<Schema extends Opaque, Scalars, Type> = Wrapped<Type, InputValue<Schema, Scalars, NameIn<Type>>>;

// The mapped types stand in interfaces so that hovers show their members, and not the name of an alias.
interface Fields<Schema extends Opaque, Scalars, Name extends string, Shape, Only = never> {
  all: { [Key in keyof Shape]: ValueOf<Schema, Scalars, InputOf<PartsOf<Schema, Name>, Key>> };
  one: {
    [Key in keyof Shape]: Key extends Only ?
      ValueOf<Schema, Scalars, `${InputOf<PartsOf<Schema, Name>, Key>}!`>
    : never;
  };
}

type OneOf<Schema extends Opaque, Scalars, Name extends string, Names, Only = Names> =
  Only extends unknown ? Fields<Schema, Scalars, Name, Keys<Names, Only>, Only>["one"] : never;

type InputObject<Schema extends Opaque, Scalars, Name extends string, Parts extends Opaque> =
  IsOneOf<Parts> extends true ? OneOf<Schema, Scalars, Name, NamesIn<Parts, "optional">>
  : Fields<Schema, Scalars, Name, Keys<NamesIn<Parts, "optional">, NamesIn<Parts, "required">>>["all"];

type MayBeLeftOut<Nodes extends Opaque> =
  Nodes extends unknown ?
    Nodes["type"]["kind"] | Nodes["defaultValue"] extends "NonNullType" | undefined ?
      never
    : Nodes["variable"]["name"]["value"]
  : never;

interface Variables<Schema extends Opaque, Scalars, Nodes extends Opaque> {
  required: {
    [Node in Nodes as Node["variable"]["name"]["value"]]: ValueOf<Schema, Scalars, Printed<Node["type"]>>;
  };
}

interface Reshaped<Values extends Opaque, Shape> {
  object: { [Key in keyof Shape]: Values[Key] };
}

type WithOptional<Values extends Opaque, Optional> =
  [Optional] extends [never] ? Values
  : Reshaped<Values, Keys<Optional, Exclude<keyof Values, Optional>>>["object"];

type VariablesIn<Schema extends Opaque, Scalars, Nodes extends Opaque> = WithOptional<
  Variables<Schema, Scalars, Nodes>["required"],
  MayBeLeftOut<Nodes>
>;

/** The variables of each definition. A fragment has none. */
export type VariablesOf<Schema extends Opaque, Scalars, Definitions extends Opaque> =
  Definitions extends unknown ?
    VariablesIn<
      Schema,
      Scalars,
      Definitions["kind"] extends "FragmentDefinition" ? never : Items<Definitions["variableDefinitions"]>
    >
  : never;
