// What the rest of the layer may ask of a schema. `Schema` is always the union of its tables, and the compiler remembers
// each answer, so a type or a field is looked up once however many queries use it.
//
// A large table is read by index, since `keyof` would list all of it. A name that it lacks then gives `unknown`, or what
// every object inherits, so each entry is tested before it is believed.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { BuiltInDirectives, BuiltInScalars, Introspection } from "./built-in.ts";

/** The kinds of type that have a selection of fields. A kind is the keyword of the type's definition. */
export type Composite = "type" | "interface" | "union";

type Entry<Tables extends Opaque, Name extends string> =
  Tables extends unknown ?
    Tables["types"][Name]["kind"] extends string ?
      Tables["types"][Name]
    : never
  : never;

/** The entries of a type: those of its definition and its extensions. */
export type PartsOf<Schema extends Opaque, Name extends string> = Sealed<
  Entry<Name extends `__${string}` ? Introspection : Schema, Name>
>;

export type KindOf<Schema extends Opaque, Name extends string> =
  Name extends keyof BuiltInScalars ? "scalar"
  : PartsOf<Schema, Name>["kind"] extends never ? "unknown"
  : PartsOf<Schema, Name>["kind"];

type Listed<Tables extends Opaque, Table extends "objects" | "roots", Name extends string> =
  Tables extends unknown ? Extract<Tables[Table][Name], string> : never;

/** The object types that a value of each of these types may have. */
export type ObjectsOf<Schema extends Opaque, Names extends string> =
  Names extends unknown ?
    KindOf<Schema, Names> extends "type" ?
      Names
    : Listed<Schema, "objects", Names>
  : never;

type IsRooted<Tables extends Opaque> = Tables extends unknown ? Extract<Tables["isRooted"], true> : never;

/** The name of the type at which an operation starts, or "?". */
export type RootOf<Schema extends Opaque, Operation extends string> =
  Listed<Schema, "roots", Operation> extends never ?
    IsRooted<Schema> | KindOf<Schema, Capitalize<Operation>> extends "type" ?
      Capitalize<Operation>
    : "?"
  : Listed<Schema, "roots", Operation>;

/** The name inside a type reference. */
export type NameIn<Type> =
  Type extends `${infer Nullable}!` ? NameIn<Nullable>
  : Type extends `[${infer Item}]` ? NameIn<Item>
  : Type & string;

interface Shapes {
  type: "composite";
  interface: "composite";
  union: "composite";
  scalar: "leaf";
  enum: "leaf";
  input: "broken";
  unknown: "broken";
}

/** A field with the type reference `Type`. It is "broken" if the schema has no output type of that name. */
export interface Field<Schema extends Opaque, Type, Inputs extends Opaque> {
  type: Type;
  named: NameIn<Type>;
  shape: Shapes[KindOf<Schema, NameIn<Type>>];
  inputs: Inputs;
  /** `undefined` if its bare name is a whole selection. */
  needs: Shapes[KindOf<Schema, NameIn<Type>>] | `:${keyof Inputs["required"] & string}` extends "leaf" ?
    undefined
  : true;
}

/** The field `__typename` has the type of this name, which no schema can define. */
export type Typename = "__typename";

interface TypenameField {
  type: "String!";
  named: Typename;
  shape: "leaf";
  inputs: {};
  needs: undefined;
}

interface AbsentField {
  type: "?";
  named: "?";
  shape: "absent";
  inputs: {};
  needs: true;
}

type FieldFrom<Schema extends Opaque, Entries extends Opaque> =
  Entries extends string ? Field<Schema, Entries, {}>
  : Entries["type"] extends string ? Field<Schema, Entries["type"], Entries>
  : never;

type FieldAmong<Schema extends Opaque, Parts extends Opaque, Name extends string> =
  Parts extends unknown ? FieldFrom<Schema, Parts["fields"][Name]> : never;

type OrAbsent<Found extends Opaque> = Found["type"] extends never ? AbsentField : Found;

export type FieldOf<Schema extends Opaque, Parent extends string, Name extends string> =
  Name extends `__${string}` ? MetaField<Schema, Parent, Name>
  : OrAbsent<FieldAmong<Schema, PartsOf<Schema, Parent>, Name>>;

/** The query type gains fields that ask for the schema. */
type Gained<Schema extends Opaque, Parent> =
  Parent extends RootOf<Schema, "query"> ? PartsOf<Schema, "__Root"> : never;

type MetaField<Schema extends Opaque, Parent extends string, Name extends string> =
  Name extends Typename ? TypenameField
  : OrAbsent<FieldAmong<Schema, PartsOf<Schema, Parent> | Gained<Schema, Parent>, Name>>;

/** The names in one table of each entry, such as the "fields" of a type or the "required" of its inputs. */
export type NamesIn<Entries extends Opaque, Table extends string> =
  Table extends unknown ?
    Entries extends unknown ?
      keyof Entries[Table] & string
    : never
  : never;

/** The type reference of an argument or an input field, or `never`. */
export type InputOf<Inputs extends Opaque, Name> =
  Inputs extends unknown ?
    Name extends keyof Inputs["required"] ? Inputs["required"][Name]
    : Name extends keyof Inputs["optional"] ? Inputs["optional"][Name]
    : never
  : never;

export type IsOneOf<Parts extends Opaque> =
  (Parts extends unknown ? Extract<Parts["isOneOf"], true> : never) extends never ? false : true;

type Declared<Tables extends Opaque, Name> =
  Tables extends unknown ?
    Name extends keyof Tables["directives"] ?
      Tables["directives"][Name]
    : never
  : never;

/** The entry of a directive, or `never`. A schema's own definition replaces the built-in one. */
export type DirectiveOf<Schema extends Opaque, Name> = Sealed<
  Declared<Schema, Name>["locations"] extends never ? BuiltInDirectives[Name & keyof BuiltInDirectives]
  : Declared<Schema, Name>
>;
