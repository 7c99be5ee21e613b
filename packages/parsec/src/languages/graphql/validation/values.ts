// Checks arguments, and the values in them, against their types.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Items } from "../trees.ts";
import type { InputOf, IsOneOf, KindOf, NameIn, NamesIn, PartsOf } from "../schema/lookup.ts";
import type { Fault } from "./rules.ts";
import type { Misspelt, Quoted, Repeated, Report } from "./steps.ts";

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
type Anywhere = Position<"", "a value", "always">;

/** A note that a variable is used. Whether it fits depends on the operation, so that is checked later. */
interface Use<Name, At> {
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

type Wrong<Message extends string> = Fault<"ValuesOfCorrectType", Message>;

type Mismatch<Value extends Opaque, At extends Opaque> = Report<
  Wrong<`${At["title"]} must be of type ${Quoted<At["type"]>}, but is ${Sealed<Shown<Value>>[Value["kind"]]}`>
>;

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
        Report<Wrong<`${At["title"]} must fit in 32 bits, but is ${Value["value"]}`>>
      : never
    : never
  : Mismatch<Value, At>;

type CheckEnum<Value extends Opaque, Values, At extends Opaque> =
  Value["kind"] extends "EnumValue" ?
    Value["value"] extends Values ?
      never
    : Report<
        | Wrong<`unknown value ${Quoted<Value["value"]>} of enum ${Quoted<NameIn<At["type"]>>}`>
        | Misspelt<Value["value"], Values>
      >
  : Mismatch<Value, At>;

type OneOfFault<Fields extends Opaque, Title extends string> =
  Fields["length"] extends 1 ? never : Report<Wrong<`${Title} takes exactly one field`>>;

type CheckObject<Schema extends Opaque, Fields extends Opaque, Parts extends Opaque, Title extends string> =
  | Entries<Schema, Fields, Parts, "field", Title>
  | (IsOneOf<Parts> extends true ? OneOfFault<Fields, Title> : never);

type CheckNamed<Schema extends Opaque, Value extends Opaque, Name extends string, At extends Opaque> =
  Name extends keyof Literals ? CheckBuiltIn<Value, Name, At>
  : KindOf<Schema, Name> extends "enum" ? CheckEnum<Value, PartsOf<Schema, Name>["values"], At>
  : KindOf<Schema, Name> extends "input" ?
    Value["kind"] extends "ObjectValue" ?
      CheckObject<Schema, Value["fields"], PartsOf<Schema, Name>, `input ${Quoted<Name>}`>
    : Mismatch<Value, At>
  : CheckUntyped<Schema, Value>;

type CheckUntyped<Schema extends Opaque, Value extends Opaque> =
  Value["kind"] extends "ListValue" ? Values<Schema, Value["values"][number], Anywhere>
  : Value["kind"] extends "ObjectValue" ? UntypedEntries<Schema, Value["fields"], "field">
  : never;

interface UntypedEntries<Schema extends Opaque, List extends Opaque, Noun extends keyof Rules> {
  isStep: true;
  key: never;
  found: Fault<Rules[Noun]["twice"], `${Noun} ${Quoted<Repeated<List>>} is given twice`>;
  next: CheckValue<Schema, List[number]["value"], Anywhere>;
}

interface Values<Schema extends Opaque, Nodes extends Opaque, At extends Opaque> {
  isStep: true;
  key: never;
  found: never;
  next: CheckValue<Schema, Nodes, At>;
}

type ItemType<Type> = Type extends `[${infer Item}]` | `[${infer Item}]!` ? Item : never;

type CheckList<Schema extends Opaque, Nodes extends Opaque, Item, Title> = Values<
  Schema,
  Nodes,
  Position<Item, Title, "with a default">
>;

/** A value that is not a list stands for a list of one, so it is checked against the innermost type. */
export type CheckValue<Schema extends Opaque, Value extends Opaque, At extends Opaque> =
  Value extends unknown ?
    Value["kind"] extends "Variable" ? Report<Use<Value["name"]["value"], At>>
    : At["type"] extends "" ? CheckUntyped<Schema, Value>
    : Value["kind"] extends "NullValue" ?
      At["type"] extends `${string}!` ?
        Mismatch<Value, At>
      : never
    : `${Value["kind"]} ${At["type"]}` extends `ListValue [${string}` ?
      CheckList<Schema, Value["values"][number], ItemType<At["type"]>, `an item of ${At["title"]}`>
    : CheckNamed<Schema, Value, NameIn<At["type"]>, At>
  : never;

/** The variables in the arguments of an unknown field or directive still count as used. */
export type CheckUnknown<Schema extends Opaque, List extends Opaque> =
  List extends undefined ? never : UntypedEntries<Schema, List, "argument">;

/** The rules that an argument, or a field of an input object, can break. */
interface Rules {
  argument: {
    unknown: "KnownArgumentNames";
    missing: "ProvidedRequiredArguments";
    twice: "UniqueArgumentNames";
  };
  field: { unknown: "ValuesOfCorrectType"; missing: "ValuesOfCorrectType"; twice: "UniqueInputFieldNames" };
}

type PositionIn<Inputs extends Opaque, Name, Type extends string, Title> =
  IsOneOf<Inputs> extends true ? Position<`${Type}!`, Title, "never">
  : Name extends NamesIn<Inputs, "required"> ? Position<Type, Title, "with a default">
  : Position<Type, Title, "always">;

type CheckEntry<
  Schema extends Opaque,
  Node extends Opaque,
  Inputs extends Opaque,
  Type extends string,
  Noun extends keyof Rules,
  Title extends string,
> =
  [Type] extends [never] ?
    | Report<
        | Fault<Rules[Noun]["unknown"], `unknown ${Title}`>
        | Misspelt<Node["name"]["value"], NamesIn<Inputs, "required" | "optional">>
      >
    | CheckValue<Schema, Node["value"], Anywhere>
  : CheckValue<Schema, Node["value"], PositionIn<Inputs, Node["name"]["value"], Type, Title>>;

type CheckEach<
  Schema extends Opaque,
  Nodes extends Opaque,
  Inputs extends Opaque,
  Noun extends keyof Rules,
  Owner extends string,
> =
  Nodes extends unknown ?
    CheckEntry<
      Schema,
      Nodes,
      Inputs,
      InputOf<Inputs, Nodes["name"]["value"]>,
      Noun,
      `${Noun} '${Nodes["name"]["value"]}' of ${Owner}`
    >
  : never;

type Missing<Names, Noun extends keyof Rules, Owner extends string> =
  Names extends string ? Fault<Rules[Noun]["missing"], `missing ${Noun} '${Names}' of ${Owner}`> : never;

type Twice<Names, Noun extends keyof Rules, Owner extends string> =
  Names extends string ? Fault<Rules[Noun]["twice"], `${Noun} '${Names}' of ${Owner} is given twice`> : never;

/** The arguments of a field or a directive, or the fields of an input object, against their `Inputs`. */
export interface Entries<
  Schema extends Opaque,
  List extends Opaque,
  Inputs extends Opaque,
  Noun extends keyof Rules,
  Owner extends string,
> {
  isStep: true;
  key: never;
  found:
    | Missing<Exclude<NamesIn<Inputs, "required">, Items<List>["name"]["value"]>, Noun, Owner>
    | (List extends undefined ? never : Twice<Repeated<List>, Noun, Owner>);
  next: CheckEach<Schema, Items<List>, Inputs, Noun, Owner>;
}
