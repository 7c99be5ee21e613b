// The variables that a request takes.
import type { At } from "@twintype/types/grammar";
import type { SchemaOf } from "./request.ts";
import type { CategoryOf, FieldsOf, LeafValue, SchemaType } from "./schema.ts";
import type { Innermost, Items, Keys, Member, NameOf, RequiredNames, TypeOf, Wrapped } from "./trees.ts";

type KeyOf<Inputs> = NameOf<Inputs> | NameOf<Member<Inputs, "variable">>;

/** Each variable or input field as `key: Type`. */
type Signature<Inputs> = Inputs extends unknown ? `${KeyOf<Inputs>}: ${TypeOf<Inputs>}` : never;

type TypeAt<Entries, Key> = Entries extends `${Key & string}: ${infer Type}` ? Type : never;

type ValueOf<Schema, Scalars, Type> = Wrapped<
  Type,
  CategoryOf<Schema, Innermost<Type>> extends "InputObject" ? InputObject<Schema, Scalars, Innermost<Type>>
  : LeafValue<Schema, Scalars, Innermost<Type>>
>;

interface Values<Schema, Scalars, Entries, Shape, Only = never> {
  all: { [Key in keyof Shape]: ValueOf<Schema, Scalars, TypeAt<Entries, Key>> };
  one: {
    [Key in keyof Shape]: Key extends Only ? ValueOf<Schema, Scalars, `${TypeAt<Entries, Key>}!`> : never;
  };
}

type AllOf<Schema, Scalars, Inputs> = At<
  Values<Schema, Scalars, Signature<Inputs>, Keys<KeyOf<Inputs>, RequiredNames<Inputs>>>,
  "all"
>;

type OneOf<Schema, Scalars, Inputs, Only = KeyOf<Inputs>> =
  Only extends unknown ?
    At<Values<Schema, Scalars, Signature<Inputs>, Keys<KeyOf<Inputs>, Only>, Only>, "one">
  : never;

type InputObject<Schema, Scalars, Name> =
  "oneOf" extends At<SchemaType<Schema, Name>, "directives"> ? OneOf<Schema, Scalars, FieldsOf<Schema, Name>>
  : AllOf<Schema, Scalars, FieldsOf<Schema, Name>>;

/** The variables of each definition, in a request that has no faults. */
export type VariablesOf<R, Definitions> =
  Definitions extends unknown ?
    AllOf<SchemaOf<R>, At<R, "scalars">, Items<Definitions, "variableDefinitions">>
  : never;
