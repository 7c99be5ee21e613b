// The rules that few operations meet: those for subscriptions, for `@defer` and `@stream`, and for introspection.
import type { Opaque } from "../opaque.ts";
import type { SubjectOf } from "../request/request.ts";
import type { ArgumentOf, IsSeveral, Items, Named, OfKind } from "../request/trees.ts";
import type { Opened, Place } from "./placed.ts";
import type { Quoted, SharedKeys, Step, Walk } from "./steps.ts";

type TopOf<Schema, Texts, Definition extends Opaque> = Place<
  Schema,
  Texts,
  SubjectOf<Schema, Definition>,
  Definition["selectionSet"]["selections"],
  Definition["kind"] extends "FragmentDefinition" ? Definition["name"]["value"]
  : Definition["name"] extends undefined ? ""
  : `operation ${Definition["name"]["value"]}`
>;

type DirectivesOn<Selections extends Opaque, Names> = Named<Items<Selections["node"]["directives"]>, Names>;

type RootFaults<Root extends Opaque, Fields extends Opaque = OfKind<Root, "Field">> =
  | (true extends IsSeveral<Fields["key"]> ? OneRootField
    : [Fields["key"]] extends [never] ? OneRootField
    : never)
  | `a subscription cannot select ${Quoted<Fields["node"]["name"]["value"] & `__${string}`>} at its root`
  | `a subscription cannot use '@${DirectivesOn<Root, "skip" | "include">["name"]["value"]}' at its root`;

type OneRootField = "a subscription must select exactly one field at its root";

export type SubscriptionFaults<Schema, Texts, Operations extends Opaque> =
  Operations extends unknown ?
    Operations["operation"] extends "subscription" ?
      RootFaults<Opened<TopOf<Schema, Texts, Operations>>>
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
      `a subscription cannot use '@${Directives["name"]["value"]}', unless its 'if' can be false`
    : never
  : never;

/** A step over the selections of a subscription that cannot be skipped. */
interface Unskipped<Selection extends Opaque> extends Step {
  found: Forbidden<DirectivesOn<Selection, "defer" | "stream">>;
  next: EachUnskipped<Selection["inside"]>;
}

type EachUnskipped<Selections extends Opaque> =
  Selections extends unknown ?
    false extends LetsThrough<DirectivesOn<Selections, "skip" | "include">> ?
      never
    : Unskipped<Selections>
  : never;

type OperationFaults<Schema, Texts, Operations extends Opaque> =
  Operations extends unknown ?
    Operations["operation"] extends "query" ?
      never
    : | `a ${Operations["operation"]} cannot use '@${DirectivesOn<Opened<TopOf<Schema, Texts, Operations>>, "defer" | "stream">["name"]["value"]}' at its root`
      | (Operations["operation"] extends "subscription" ?
          Walk<EachUnskipped<TopOf<Schema, Texts, Operations>>>
        : never)
  : never;

interface Label<Text, Id> {
  text: Text;
  id: Id;
}

type LabelOf<Values extends Opaque, Id> =
  Values extends unknown ?
    Values["kind"] extends "Variable" ? "the label of '@defer' or '@stream' cannot be a variable"
    : Values["kind"] extends "NullValue" ? never
    : string extends Values["value"] ? never
    : Label<Values["value"], Id>
  : never;

type StreamFault<Selection extends Opaque> =
  [DirectivesOn<Selection, "stream">["kind"]] extends [never] ? never
  : Selection["type"] extends `[${string}` ? never
  : `'@stream' needs a list, but field ${Quoted<Selection["node"]["name"]["value"]>} is a ${Quoted<Selection["type"]>}`;

/** A step over every selection, which finds the labels, and a `@stream` that is not on a list. */
interface Labelled<Selection extends Opaque> extends Step {
  found:
    | LabelOf<ArgumentOf<DirectivesOn<Selection, "defer" | "stream">, "label">, Selection["id"]>
    | StreamFault<Selection>;
  next: EachLabelled<Selection["inside"]>;
}

type EachLabelled<Selections extends Opaque> = Selections extends unknown ? Labelled<Selections> : never;

type LabelsIn<Schema, Texts, Definitions extends Opaque> =
  Definitions extends unknown ? Walk<EachLabelled<TopOf<Schema, Texts, Definitions>>> : never;

type LabelFaults<Found, Labels extends Opaque = Exclude<Found, string> & Opaque> =
  | Extract<Found, string>
  | `the label ${Quoted<SharedKeys<{ [Each in Labels as Each["text"]]: Each["id"] }>>} is used twice`;

/** The faults in the use of `@defer` and `@stream`. */
export type IncrementalFaults<Schema, Texts, Source extends Opaque> =
  | OperationFaults<Schema, Texts, Source["operations"]>
  | LabelFaults<LabelsIn<Schema, Texts, Source["list"][number]>>;

type TypeList = "fields" | "interfaces" | "possibleTypes" | "inputFields";

/** `Depth` has a dot for each list of types around the selection. graphql-js refuses a third. */
interface Introspecting<Selection extends Opaque, Depth extends string> extends Step {
  found: Depth extends "..." ? "introspection cannot nest three lists of fields or types" : never;
  next: Depth extends "..." ? never : EachIntrospecting<Selection["inside"], Depth>;
}

type EachIntrospecting<Selections extends Opaque, Depth extends string> =
  Selections extends unknown ?
    Selections["kind"] extends "Field" ?
      Selections["node"]["name"]["value"] extends TypeList ?
        Introspecting<Selections, `.${Depth}`>
      : Introspecting<Selections, Depth>
    : Introspecting<Selections, Depth>
  : never;

export type IntrospectionFaults<Schema, Texts, Notes extends Opaque> =
  Notes extends unknown ?
    Walk<EachIntrospecting<Place<Schema, Texts, Notes["parent"], Notes["list"], "">, "">>
  : never;
