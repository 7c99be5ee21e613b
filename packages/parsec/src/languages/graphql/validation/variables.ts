// Checks an operation's variables: their definitions, and the places where they are used.
import type { Opaque } from "../opaque.ts";
import type { Printed } from "../request/trees.ts";
import type { KindOf, NameIn } from "../schema/lookup.ts";
import type { CheckDirectives } from "./directives.ts";
import type { Quoted, Repeated, Report, Step } from "./steps.ts";
import type { CheckValue, Position } from "./values.ts";

type CheckDefinition<Schema, Node extends Opaque, Type, Title extends string> =
  KindOf<Schema, NameIn<Type>> extends "scalar" | "enum" | "input" ?
    Node["defaultValue"] extends undefined ?
      never
    : CheckValue<Schema, Node["defaultValue"], Position<Type, `the default of ${Title}`, "never">>
  : Report<`${Title} needs an input type named ${Quoted<NameIn<Type>>}`>;

type CheckEach<Schema, Nodes extends Opaque> =
  Nodes extends unknown ?
    | CheckDefinition<
        Schema,
        Nodes,
        Printed<Nodes["type"]>,
        `variable '$${Nodes["variable"]["name"]["value"]}'`
      >
    | CheckDirectives<Schema, Nodes["directives"], "VARIABLE_DEFINITION">
  : never;

interface Definitions<Schema, List extends Opaque> extends Step {
  found: `variable '$${Repeated<List> & string}' is defined twice`;
  next: CheckEach<Schema, List[number]>;
}

export type CheckVariables<Schema, List extends Opaque> =
  List extends undefined ? never : Definitions<Schema, List>;

/** Whether every value of the type `Given` is one of the type `Wanted`. */
type IsSubtype<Given, Wanted> =
  Given extends Wanted ? true
  : Given extends `${infer Nullable}!` ?
    IsSubtype<Nullable, Wanted extends `${infer Inner}!` ? Inner : Wanted>
  : [Given, Wanted] extends [`[${infer Item}]`, `[${infer WantedItem}]`] ? IsSubtype<Item, WantedItem>
  : false;

type HasFallback<Default extends Opaque, Nulls> =
  Nulls extends "with a default" ?
    Default extends undefined ? false
    : Default["kind"] extends "NullValue" ? false
    : true
  : Nulls extends "always" ? true
  : false;

type Fits<Type, Default extends Opaque, At extends Opaque> =
  At["type"] extends "" | Type ? true
  : Type extends `${string}!` ? IsSubtype<Type, At["type"]>
  : HasFallback<Default, At["nulls"]> extends true ? IsSubtype<`${Type & string}!`, At["type"]>
  : IsSubtype<Type, At["type"]>;

type UseFault<Definitions extends Opaque, At extends Opaque> =
  Definitions extends unknown ?
    Fits<Printed<Definitions["type"]>, Definitions["defaultValue"], At> extends true ?
      never
    : `${At["title"]} must be of type ${Quoted<At["type"]>}, but variable '$${Definitions["variable"]["name"]["value"]}' is of type ${Quoted<Printed<Definitions["type"]>>}`
  : never;

type UseFaults<Table extends Opaque, Uses extends Opaque> =
  Uses extends unknown ?
    Uses["name"] extends keyof Table ?
      UseFault<Table[Uses["name"]], Uses["position"]>
    : `unknown variable '$${Uses["name"]}'`
  : never;

interface Declared<Nodes extends Opaque> {
  byName: { [Node in Nodes as Node["variable"]["name"]["value"]]: Node };
}

/** `Nodes` are an operation's variable definitions, and `Uses` the notes from it and from the fragments it spreads. */
export type VariableFaults<Nodes extends Opaque, Uses extends Opaque> = UseFaults<
  Declared<Nodes>["byName"],
  Uses
>;

export type UnusedVariables<
  Nodes extends Opaque,
  Uses extends Opaque,
> = `variable '$${Exclude<Nodes["variable"]["name"]["value"], Uses["name"]>}' is never used`;
