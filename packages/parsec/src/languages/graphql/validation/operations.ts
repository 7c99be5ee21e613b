// The rules that few operations meet: those for subscriptions, for `@defer` and `@stream`, and for introspection.
import type { Opaque } from "../opaque.ts";
import type { FieldsIn } from "../request/fields.ts";
import type { SubjectOf } from "../request/request.ts";
import type { ArgumentOf, IsSeveral, Items, Named, OfKind, TitleOf } from "../trees.ts";
import type { Conflict } from "./merging.ts";
import type { Opened, Place } from "./placed.ts";
import type { Fault } from "./rules.ts";
import type { At, Quoted, SharedKeys, Walk } from "./steps.ts";

type TopOf<Schema extends Opaque, Spreads extends Opaque, Definition extends Opaque> = Place<
  Schema,
  Spreads,
  SubjectOf<Schema, Definition>,
  Definition["selectionSet"]["selections"],
  Definition["kind"] extends "FragmentDefinition" ? Definition["name"]["value"]
  : Definition["name"] extends undefined ? ""
  : `operation ${Definition["name"]["value"]}`
>;

/** A step that starts the paths of the steps under it. */
interface From<Definition extends Opaque, Next> {
  isStep: true;
  key: TitleOf<Definition>;
  found: never;
  next: Next;
}

type DirectivesOn<Selections extends Opaque, Names> = Named<Items<Selections["node"]["directives"]>, Names>;

type RootFaults<Root extends Opaque, Fields extends Opaque = OfKind<Root, "Field">> =
  | (true extends IsSeveral<Fields["key"]> ? OneRootField
    : [Fields["key"]] extends [never] ? OneRootField
    : never)
  | `a subscription cannot select ${Quoted<Fields["node"]["name"]["value"] & `__${string}`>} at its root`
  | `a subscription cannot use '@${DirectivesOn<Root, "skip" | "include">["name"]["value"]}' at its root`;

type OneRootField = "a subscription must select exactly one field at its root";

export type SubscriptionFaults<Schema extends Opaque, Spreads extends Opaque, Operations extends Opaque> =
  Operations extends unknown ?
    Operations["operation"] extends "subscription" ?
      Fault<
        "SingleFieldSubscriptions",
        `${TitleOf<Operations>}: ${RootFaults<Opened<TopOf<Schema, Spreads, Operations>>>}`
      >
    : never
  : never;

/** Whether a directive's `if` is certain to be `Value`. Left out, it is true. */
type IsCertain<Directive extends Opaque, Value> =
  [ArgumentOf<Directive, "if">["kind"]] extends [never] ?
    true extends Value ?
      true
    : false
  : ArgumentOf<Directive, "if">["kind"] extends "BooleanValue" ?
    ArgumentOf<Directive, "if">["value"] extends Value ?
      true
    : false
  : false;

type LetsThrough<Directives extends Opaque> =
  Directives extends unknown ?
    IsCertain<Directives, Directives["name"]["value"] extends "skip" ? false : true>
  : never;

type Forbidden<Directives extends Opaque> =
  Directives extends unknown ?
    IsCertain<Directives, true> extends true ?
      Fault<
        "DeferStreamDirectiveOnValidOperations",
        `a subscription cannot use '@${Directives["name"]["value"]}', unless its 'if' can be false`
      >
    : never
  : never;

/** A step over the selections of a subscription that cannot be skipped. */
interface Unskipped<Selection extends Opaque> {
  isStep: true;
  key: Selection["key"];
  found: Forbidden<DirectivesOn<Selection, "defer" | "stream">>;
  next: EachUnskipped<Selection["inside"]>;
}

type EachUnskipped<Selections extends Opaque> =
  Selections extends unknown ?
    false extends LetsThrough<DirectivesOn<Selections, "skip" | "include">> ?
      never
    : Unskipped<Selections>
  : never;

type Delaying<Selections extends Opaque> =
  Selections extends unknown ?
    DirectivesOn<Selections, Selections["kind"] extends "Field" ? "stream" : "defer">["name"]["value"]
  : never;

type OperationFaults<Schema extends Opaque, Spreads extends Opaque, Operations extends Opaque, IsLoud> =
  Operations extends unknown ?
    Operations["operation"] extends "query" ?
      never
    : | Fault<
          "DeferStreamDirectiveOnRootField",
          `${TitleOf<Operations>}: a ${Operations["operation"]} cannot use '@${Delaying<Opened<TopOf<Schema, Spreads, Operations>>>}' at its root`
        >
      | (Operations["operation"] extends "subscription" ?
          Walk<From<Operations, EachUnskipped<TopOf<Schema, Spreads, Operations>>>, IsLoud>
        : never)
  : never;

interface Label<Text, Id> {
  text: Text;
  id: Id;
}

type LabelOf<Values extends Opaque, Id> =
  Values extends unknown ?
    Values["kind"] extends "Variable" ?
      Fault<"DeferStreamDirectiveLabel", "the label of '@defer' or '@stream' cannot be a variable">
    : Values["kind"] extends "NullValue" ? never
    : string extends Values["value"] ? never
    : Label<Values["value"], Id>
  : never;

type StreamFault<Selection extends Opaque> =
  [DirectivesOn<Selection, "stream">["kind"]] extends [never] ? never
  : Selection["type"] extends `[${string}` | "?" ? never
  : Fault<
      "StreamDirectiveOnListField",
      `'@stream' needs a list, but field ${Quoted<Selection["node"]["name"]["value"]>} is a ${Quoted<Selection["type"]>}`
    >;

/** A step over every selection, which finds the labels, and a `@stream` that is not on a list. */
interface Labelled<Selection extends Opaque> {
  isStep: true;
  key: Selection["key"];
  found:
    | LabelOf<ArgumentOf<DirectivesOn<Selection, "defer" | "stream">, "label">, Selection["id"]>
    | StreamFault<Selection>;
  next: EachLabelled<Selection["inside"]>;
}

type EachLabelled<Selections extends Opaque> = Selections extends unknown ? Labelled<Selections> : never;

/** A step over the fields that share a key. A streamed field cannot be merged, even with its like. */
interface Sharing<Fields extends Opaque> {
  isStep: true;
  key: Fields["key"];
  found: DirectivesOn<Fields, "stream">["kind"] extends never ? never
  : true extends IsSeveral<Fields["id"]> ? Conflict<Fields["key"], "one of them has '@stream'">
  : never;
  next: Streams<Fields["inside"]>;
}

type EachSharing<Fields extends Opaque> = {
  [Field in Fields as Field["key"]]: Sharing<Field>;
}[Fields["key"]];
type Streams<Level extends Opaque> = EachSharing<OfKind<Opened<Level>, "Field">>;

type LabelsIn<Schema extends Opaque, Spreads extends Opaque, Definitions extends Opaque, IsLoud> =
  Definitions extends unknown ?
    Walk<
      From<
        Definitions,
        EachLabelled<TopOf<Schema, Spreads, Definitions>> | Streams<TopOf<Schema, Spreads, Definitions>>
      >,
      IsLoud
    >
  : never;

type Reused<Labels extends Opaque, Texts> =
  Labels extends unknown ?
    At<
      Labels,
      Fault<"DeferStreamDirectiveLabel", `the label ${Quoted<Labels["text"] & Texts>} is used twice`>
    >
  : never;

type LabelFaults<Found, Labels extends Opaque = Exclude<Found, string> & Opaque> =
  Extract<Found, string> | Reused<Labels, SharedKeys<{ [Each in Labels as Each["text"]]: Each["id"] }>>;

/** The faults in the use of `@defer` and `@stream`. */
export type IncrementalFaults<Schema extends Opaque, Spreads extends Opaque, Source extends Opaque, IsLoud> =
  | OperationFaults<Schema, Spreads, Source["operations"], IsLoud>
  | LabelFaults<LabelsIn<Schema, Spreads, Source["list"][number], IsLoud>>;

type TypeList = "fields" | "interfaces" | "possibleTypes" | "inputFields";

/** `Depth` has a dot for each list of types around the field. graphql-js refuses a third. */
interface Introspecting<Field extends Opaque, Depth extends string> {
  isStep: true;
  key: Field["key"];
  found: Depth extends "..." ?
    Fault<"MaxIntrospectionDepth", "introspection cannot nest three lists of fields or types">
  : never;
  next: Depth extends "..." ? never : EachIntrospecting<Field["inside"], Depth>;
}

type EachIntrospecting<Fields extends Opaque, Depth extends string> =
  Fields extends unknown ?
    [Fields["parent"], Fields["node"]["name"]["value"]] extends [`__${string}`, TypeList] ?
      Introspecting<Fields, `.${Depth}`>
    : Introspecting<Fields, Depth>
  : never;

export type IntrospectionFaults<
  Schema extends Opaque,
  Spreads extends Opaque,
  Definitions extends Opaque,
  IsLoud,
> =
  Definitions extends unknown ?
    Walk<
      From<
        Definitions,
        EachIntrospecting<
          FieldsIn<Schema, Spreads, SubjectOf<Schema, Definitions>, Definitions["selectionSet"], never>,
          ""
        >
      >,
      IsLoud
    >
  : never;
