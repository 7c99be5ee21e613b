// Checks arguments, and the values in them, against their types.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Items } from "../request/trees.ts";
import type { NameIn, TypeNamed } from "../schema/lookup.ts";
import type { MemberOf, RequiredNames } from "../schema/members.ts";
import type { Quoted, Repeated, Report, Step } from "./steps.ts";

/**
 * Where a value stands: the `Type` that is wanted there, and a `Title` for messages. `Nulls` says whether a variable
 * that may be null can stand there although the type is not nullable: always if there is a default to fall back on,
 * never in a `@oneOf` input, and otherwise if the variable has a default.
 */
export interface Position<Type, Title, Nulls extends "always" | "never" | "with a default"> {
  type: Type;
  title: Title;
  nulls: Nulls;
}

/** The inside of a custom scalar, or of an argument that is already reported. Any value will do. */
export type Anywhere = Position<"", "a value", "always">;

/** A note that a variable is used. Whether it fits depends on the operation, so that is checked later. */
export interface Use<Name, At> {
  note: "variable";
  name: Name;
  position: At;
}

interface Shown<Value extends Opaque> {
  NullValue: "null";
  IntValue: Value["value"];
  FloatValue: Value["value"];
  EnumValue: Value["value"];
  BooleanValue: `${Value["value"]}`;
  StringValue: "a string";
  ListValue: "a list";
  ObjectValue: "an object";
}

type Mismatch<
  Value extends Opaque,
  At extends Opaque,
> = Report<`${At["title"]} must be of type ${Quoted<At["type"]>}, but is ${Sealed<Shown<Value>>[Value["kind"]]}`>;

/** The kinds of literal that each built-in scalar takes. */
interface Literals {
  Int: "IntValue";
  Float: "IntValue" | "FloatValue";
  String: "StringValue";
  Boolean: "BooleanValue";
  ID: "StringValue" | "IntValue";
}

/** Compares numbers of the same length. */
type IsAbove<Digits, Limit> =
  [Digits, Limit] extends [`${infer Digit}${infer Rest}`, `${infer Most}${infer Others}`] ?
    Digit extends Most ? IsAbove<Rest, Others>
    : "0123456789" extends `${string}${Most}${string}${Digit}${string}` ? true
    : false
  : false;

type Exceeds<Digits, Limit> =
  Digits extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer Rest}` ?
    Rest extends `${infer _6}${infer _7}${infer _8}${infer _9}${infer _10}${infer More}` ?
      More extends "" ?
        IsAbove<Digits, Limit>
      : true
    : false
  : false;

type Overflows<Integer> =
  Integer extends `-${infer Digits}` ? Exceeds<Digits, "2147483648"> : Exceeds<Integer, "2147483647">;

type CheckBuiltIn<Value extends Opaque, Name extends keyof Literals, At extends Opaque> =
  Value["kind"] extends Literals[Name] ?
    Name extends "Int" ?
      Overflows<Value["value"]> extends true ?
        Report<`${At["title"]} must fit in 32 bits, but is ${Value["value"]}`>
      : never
    : never
  : Mismatch<Value, At>;

type CheckEnum<Value extends Opaque, Values, At extends Opaque> =
  Value["kind"] extends "EnumValue" ?
    Value["value"] extends Values ?
      never
    : Report<`unknown value ${Quoted<Value["value"]>} of enum ${Quoted<NameIn<At["type"]>>}`>
  : Mismatch<Value, At>;

type OneOfFault<Fields extends Opaque, Title extends string> =
  Fields["length"] extends 1 ? never : Report<`${Title} takes exactly one field`>;

type CheckObject<Schema, Fields extends Opaque, Type extends Opaque, Title extends string> =
  | Entries<Schema, Fields, Type["outlines"], "field", Title, Type["isOneOf"]>
  | (Type["isOneOf"] extends true ? OneOfFault<Fields, Title> : never);

type CheckNamed<Schema, Value extends Opaque, Name, At extends Opaque> =
  Name extends keyof Literals ? CheckBuiltIn<Value, Name, At>
  : TypeNamed<Schema, Name>["kind"] extends "enum" ? CheckEnum<Value, TypeNamed<Schema, Name>["values"], At>
  : TypeNamed<Schema, Name>["kind"] extends "input" ?
    Value["kind"] extends "ObjectValue" ?
      CheckObject<Schema, Value["fields"], TypeNamed<Schema, Name>, `input ${Quoted<Name>}`>
    : Mismatch<Value, At>
  : CheckUntyped<Schema, Value>;

type CheckUntyped<Schema, Value extends Opaque> =
  Value["kind"] extends "ListValue" ? Values<Schema, Value["values"][number], Anywhere>
  : Value["kind"] extends "ObjectValue" ? UntypedEntries<Schema, Value["fields"]>
  : never;

interface UntypedEntries<Schema, Fields extends Opaque> extends Step {
  found: `field ${Quoted<Repeated<Fields>>} is given twice in an object`;
  next: CheckValue<Schema, Fields[number]["value"], Anywhere>;
}

interface Values<Schema, Nodes extends Opaque, At extends Opaque> extends Step {
  found: never;
  next: CheckValue<Schema, Nodes, At>;
}

type ItemType<Type> = Type extends `[${infer Item}]` | `[${infer Item}]!` ? Item : never;

type CheckList<Schema, Nodes extends Opaque, Item, Title> = Values<
  Schema,
  Nodes,
  Position<Item, Title, "with a default">
>;

/** A value that is not a list stands for a list of one, so it is checked against the innermost type. */
export type CheckValue<Schema, Value extends Opaque, At extends Opaque> =
  Value extends unknown ?
    Value["kind"] extends "Variable" ? Noted<Value["name"]["value"], At>
    : At["type"] extends "" ? CheckUntyped<Schema, Value>
    : Value["kind"] extends "NullValue" ?
      At["type"] extends `${string}!` ?
        Mismatch<Value, At>
      : never
    : `${Value["kind"]} ${At["type"]}` extends `ListValue [${string}` ?
      CheckList<Schema, Value["values"][number], ItemType<At["type"]>, `an item of ${At["title"]}`>
    : CheckNamed<Schema, Value, NameIn<At["type"]>, At>
  : never;

type Noted<Name, At> = Report<Use<Name, At>>;

type PositionIn<Member extends Opaque, Title, IsOneOf> =
  IsOneOf extends true ? Position<`${Member["type"]}!`, Title, "never">
  : Member["hasDefault"] extends true ? Position<Member["type"], Title, "always">
  : Position<Member["type"], Title, "with a default">;

type CheckEntry<Schema, Value extends Opaque, Member extends Opaque, Title extends string, IsOneOf> =
  [Member] extends [never] ? Report<`unknown ${Title}`> | CheckValue<Schema, Value, Anywhere>
  : CheckValue<Schema, Value, PositionIn<Member, Title, IsOneOf>>;

type CheckEach<Schema, Nodes extends Opaque, Outlines, Noun extends string, Owner extends string, IsOneOf> =
  Nodes extends unknown ?
    CheckEntry<
      Schema,
      Nodes["value"],
      Sealed<MemberOf<Outlines, Nodes["name"]["value"]>>,
      `${Noun} '${Nodes["name"]["value"]}' of ${Owner}`,
      IsOneOf
    >
  : never;

/** The arguments of a field or a directive, or the fields of an input object, against their definitions. */
export interface Entries<
  Schema,
  List extends Opaque,
  Outlines,
  Noun extends string,
  Owner extends string,
  IsOneOf = false,
> extends Step {
  found:
    | `missing ${Noun} '${Exclude<Sealed<RequiredNames<Outlines>>, Items<List>["name"]["value"]> & string}' of ${Owner}`
    | (List extends undefined ? never : `${Noun} '${Repeated<List> & string}' of ${Owner} is given twice`);
  next: CheckEach<Schema, Items<List>, Outlines, Noun, Owner, IsOneOf>;
}
