// What the rest of the layer may ask of a schema. `Schema` is always its text, and the compiler remembers each
// answer, so a type or a field is looked up once however many queries use it.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { BuiltInDirectives, BuiltInScalars, Introspection } from "./built-in.ts";
import type { Joined, Outline, Part } from "./definition.ts";
import type { ImplementersOf, IsWidespread, SomeImplementersOf } from "./implementers.ts";
import type { Member, MemberOf } from "./members.ts";
import type { DirectivesNamed, PartsOf, SchemaParts } from "./search.ts";
import type { Before, FirstWord, PastWord, Words } from "./text.ts";

/** The kinds of type that have a selection of fields. A kind is the keyword of the type's definition. */
export type Composite = "type" | "interface" | "union";

/** A named type: its definition together with its extensions. */
export interface NamedType<Schema, Name extends string, Parts extends Opaque> {
  kind: Name extends keyof BuiltInScalars ? "scalar"
  : [Parts] extends [never] ? "unknown"
  : Parts["kind"];
  outlines: Parts["outline"];
  /** The values of an enum. */
  values: Words<Parts["outline"]>;
  interfaces: Parts["implementing"]["found"];
  isOneOf: "oneOf" extends Parts["directives"]["found"] ? true : false;
  /** The object types that a value of this type may have. */
  objects: Parts["kind"] extends "type" ? Name
  : Parts["kind"] extends "interface" ? Sealed<ImplementersOf<Schema, Name>>
  : Parts["members"]["found"];
}

type Define<Schema, Name> =
  Name extends keyof BuiltInScalars ? NamedType<Schema, Name, never>
  : Name extends string ?
    PartsOf<Name extends `__${string}` ? Introspection : Schema, Name> extends infer Parts extends Opaque ?
      NamedType<Schema, Name, Parts>
    : never
  : never;

export type TypeNamed<Schema, Name> = Sealed<Define<Schema, Name>>;
export type KindOf<Schema, Name> = TypeNamed<Schema, Name>["kind"];
export type ObjectsOf<Schema, Name> = TypeNamed<Schema, Name>["objects"];

/** Whether a value of the object type `Name` is also a `Type`. It does not list the implementers of an interface. */
export type Belongs<Schema, Name, Type> =
  Name extends Type ? true
  : KindOf<Schema, Type> extends "interface" ?
    Type extends TypeNamed<Schema, Name>["interfaces"] ?
      true
    : false
  : Name extends ObjectsOf<Schema, Type> ? true
  : false;

/** As `Belongs`, for each object type of `Parent`. It asks the objects or the `Type`, whichever seems the less work. */
export type BelongsAmong<Schema, Name, Type, Parent> =
  Name extends Parent | Type ? Belongs<Schema, Name, Type>
  : KindOf<Schema, Type> extends "interface" ?
    [IsWidespread<Schema, Type>, IsWidespread<Schema, Parent>] extends [true, false] ?
      Belongs<Schema, Name, Type>
    : Name extends ObjectsOf<Schema, Type> ? true
    : false
  : Belongs<Schema, Name, Type>;

/** Whether some object type is both. */
export type Overlap<Schema, One, Other> =
  KindOf<Schema, Other> extends "type" ? Belongs<Schema, Other, One>
  : KindOf<Schema, One> extends "type" ? Belongs<Schema, One, Other>
  : IsWidespread<Schema, One> extends true ? AnyBelongs<Schema, Other, One>
  : AnyBelongs<Schema, One, Other>;

type AnyBelongs<Schema, Parent, Type> =
  true extends BelongsAmong<Schema, ObjectsOf<Schema, Parent>, Type, Parent> ? true : false;

/**
 * The object types of `Name`, for a reader to whom all are alike but those in `Special`. Of a widespread interface,
 * it gives the special ones and only some of the others.
 */
export type SampleOf<Schema, Name, Special> =
  IsWidespread<Schema, Name> extends true ?
    [Exclude<SomeImplementersOf<Schema, Name & string>, Special>] extends [never] ?
      ObjectsOf<Schema, Name>
    : SomeImplementersOf<Schema, Name & string> | Among<Schema, Special, Name>
  : ObjectsOf<Schema, Name>;

type Among<Schema, Names, Type> =
  Names extends unknown ?
    Belongs<Schema, Names, Type> extends true ?
      Names
    : never
  : never;

type RootIn<Parts extends Opaque, Operation extends string> = Sealed<
  MemberOf<Parts["outline"], Operation>
>["type"];

type UsualRoot<Schema, Name> =
  [Exclude<SchemaParts<Schema>["all"], SchemaParts<Schema>["extensions"]>] extends [never] ?
    KindOf<Schema, Name> extends "type" ?
      Name
    : never
  : never;

/** The name of the type at which an operation starts, or `never`. */
export type RootOf<Schema, Operation> =
  Operation extends string ?
    [RootIn<Sealed<SchemaParts<Schema>["all"]>, Operation>] extends [never] ?
      UsualRoot<Schema, Capitalize<Operation>>
    : RootIn<Sealed<SchemaParts<Schema>["all"]>, Operation>
  : never;

/** The definition of a field or an input field, as a `Member`, or `never`. */
export type FieldOf<Schema, Parent, Name> = Sealed<FindField<Schema, Parent, Name>>;

type FindField<Schema, Parent, Name> =
  Name extends "__typename" ? Member<"String!", false, "">
  : Name extends "__schema" | "__type" ?
    Parent extends RootOf<Schema, "query"> ?
      MemberOf<TypeNamed<Schema, "__Root">["outlines"], Name>
    : never
  : Name extends string ? MemberOf<TypeNamed<Schema, Parent>["outlines"], Name>
  : never;

interface Directive<Arguments, IsRepeatable, Locations> {
  /** As an outline. */
  arguments: Outline<`${Arguments & string}}`>;
  isRepeatable: IsRepeatable;
  locations: Sealed<Joined<Locations, "|">>["found"];
}

type DirectiveFrom<Arguments, Code, IsRepeatable = false> =
  FirstWord<Code> extends "on" ? Directive<Arguments, IsRepeatable, PastWord<Code>>
  : FirstWord<Code> extends "repeatable" ? DirectiveFrom<Arguments, PastWord<Code>, true>
  : never;

type DirectivesFrom<Codes extends Opaque> =
  Codes extends unknown ?
    DirectiveFrom<Codes["arguments"], Sealed<Part<"directive", Codes["rest"]>["directives"]>["rest"]>
  : never;

type DirectiveIn<Schema, Name extends string> = DirectivesFrom<Sealed<DirectivesNamed<Schema, Name>>>;

/** The definition of a directive, or `never`. A schema's own definition replaces the built-in one. */
export type DirectiveOf<Schema, Name> = Sealed<
  Name extends string ?
    [DirectiveIn<Schema, Name>] extends [never] ?
      DirectiveIn<BuiltInDirectives, Name>
    : DirectiveIn<Schema, Name>
  : never
>;

/** The name inside a type reference. */
export type NameIn<Type> =
  Type extends `[${infer Item}` ? NameIn<Before<Item, "]">>
  : Type extends `${infer Name}!` ? Name
  : Type;
