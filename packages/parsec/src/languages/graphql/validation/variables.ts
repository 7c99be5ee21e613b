// Checks an operation's variables: their definitions, and the places where they are used.
import type { Opaque } from "../opaque.ts";
import type { Printed, TitleOf } from "../trees.ts";
import type { KindOf, NameIn } from "../schema/lookup.ts";
import type { CheckDirectives } from "./directives.ts";
import type { Fault } from "./rules.ts";
import type { At, Quoted, Repeated, Report } from "./steps.ts";
import type { CheckValue, Position } from "./values.ts";

type CheckDefinition<Schema extends Opaque, Node extends Opaque, Type, Title extends string> =
  KindOf<Schema, NameIn<Type>> extends "scalar" | "enum" | "input" ?
    Node["defaultValue"] extends undefined ?
      never
    : CheckValue<Schema, Node["defaultValue"], Position<Type, `the default of ${Title}`, "never">>
  : Report<
      Fault<
        KindOf<Schema, NameIn<Type>> extends "unknown" ? "KnownTypeNames" : "VariablesAreInputTypes",
        `${Title} needs an input type named ${Quoted<NameIn<Type>>}`
      >
    >;

type CheckEach<Schema extends Opaque, Nodes extends Opaque> =
  Nodes extends unknown ?
    | CheckDefinition<
        Schema,
        Nodes,
        Printed<Nodes["type"]>,
        `variable '$${Nodes["variable"]["name"]["value"]}'`
      >
    | CheckDirectives<Schema, Nodes["directives"], "VARIABLE_DEFINITION">
  : never;

interface Definitions<Schema extends Opaque, List extends Opaque> {
  isStep: true;
  key: never;
  found: Fault<"UniqueVariableNames", `variable '$${Repeated<List>}' is defined twice`>;
  next: CheckEach<Schema, List[number]>;
}

export type CheckVariables<Schema extends Opaque, List extends Opaque> =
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

type Fits<Type, Default extends Opaque, Where extends Opaque> =
  Where["type"] extends "" | Type ? true
  : Type extends `${string}!` ? IsSubtype<Type, Where["type"]>
  : HasFallback<Default, Where["nulls"]> extends true ? IsSubtype<`${Type & string}!`, Where["type"]>
  : IsSubtype<Type, Where["type"]>;

type Misfit<Schema extends Opaque, Definitions extends Opaque, Where extends Opaque> =
  Definitions extends unknown ?
    KindOf<Schema, NameIn<Printed<Definitions["type"]>>> extends "unknown" ?
      never
    : `${Where["title"]} must be of type ${Quoted<Where["type"]>}, but variable '$${Definitions["variable"]["name"]["value"]}' is of type ${Quoted<Printed<Definitions["type"]>>}`
  : never;

type SomeFit<Definitions extends Opaque, Where extends Opaque> =
  Definitions extends unknown ? Fits<Printed<Definitions["type"]>, Definitions["defaultValue"], Where>
  : never;

/** A variable that is defined twice, or whose type is unknown, has a fault of its own, which this does not echo. */
type UseFault<Schema extends Opaque, Definitions extends Opaque, Where extends Opaque> =
  true extends SomeFit<Definitions, Where> ? never
  : Fault<"VariablesInAllowedPosition", Misfit<Schema, Definitions, Where>>;

type UseFaults<Schema extends Opaque, Table extends Opaque, Uses extends Opaque> =
  Uses extends unknown ?
    At<
      Uses,
      Uses["name"] extends keyof Table ? UseFault<Schema, Table[Uses["name"]], Uses["position"]>
      : Fault<"NoUndefinedVariables", `unknown variable '$${Uses["name"]}'`>
    >
  : never;

interface Declared<Nodes extends Opaque> {
  byName: { [Node in Nodes as Node["variable"]["name"]["value"]]: Node };
}

/** `Nodes` are an operation's variable definitions, and `Uses` the notes from it and from the fragments it spreads. */
export type VariableFaults<Schema extends Opaque, Nodes extends Opaque, Uses extends Opaque> = UseFaults<
  Schema,
  Declared<Nodes>["byName"],
  Uses
>;

type Unused<Names, Operation extends Opaque> =
  Names extends string ?
    Fault<"NoUnusedVariables", `${TitleOf<Operation>}: variable '$${Names}' is never used`>
  : never;

export type UnusedVariables<Nodes extends Opaque, Uses extends Opaque, Operation extends Opaque> = Unused<
  Exclude<Nodes["variable"]["name"]["value"], Uses["name"]>,
  Operation
>;
