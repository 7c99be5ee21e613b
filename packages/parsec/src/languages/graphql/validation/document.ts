// Checks a whole document against a schema, by the validation rules of the specification. `Texts` are the texts in
// which its fragments are found: its own, and those of the documents that lend theirs.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { FragmentOf, SubjectOf } from "../request/request.ts";
import type { ConditionOf, Items } from "../request/trees.ts";
import type { CheckDirectives } from "./directives.ts";
import type { MergeFaults } from "./merging.ts";
import type { IncrementalFaults, IntrospectionFaults, SubscriptionFaults } from "./operations.ts";
import type { CheckBody, OverlapFault } from "./selections.ts";
import type { Quoted, Repeated, Step, Walk } from "./steps.ts";
import type { CheckVariables, UnusedVariables, VariableFaults } from "./variables.ts";

interface Start<Schema, Definition extends Opaque, Subject> extends Step {
  found: never;
  next:
    | CheckBody<Schema, Subject, Definition["selectionSet"]["selections"]>
    | (Definition["kind"] extends "FragmentDefinition" ?
        CheckDirectives<Schema, Definition["directives"], "FRAGMENT_DEFINITION">
      : | CheckDirectives<Schema, Definition["directives"], Uppercase<Definition["operation"]>>
        | CheckVariables<Schema, Definition["variableDefinitions"]>);
}

type FoundOn<Schema, Definition extends Opaque, Subject> =
  [Subject] extends [never] ? `the schema has no ${Definition["operation"]} type`
  : Walk<Start<Schema, Definition, Subject>>;

/** The faults and the notes in each definition. A fragment is checked once, however many queries spread it. */
type FoundIn<Schema, Definitions extends Opaque> = Sealed<
  Definitions extends unknown ? FoundOn<Schema, Definitions, SubjectOf<Schema, Definitions>> : never
>;

type NotesAmong<Found extends Opaque, Note> = Sealed<
  Found extends string ? never
  : Found["note"] extends Note ? Found
  : never
>;

type SpreadsIn<Schema, Definitions extends Opaque> = NotesAmong<
  FoundIn<Schema, Definitions>,
  "spread"
>["name"];

type Reaching<Schema, Texts, Names, Seen> =
  [Names] extends [never] ? Seen
  : Reaching<Schema, Texts, Exclude<SpreadsIn<Schema, FragmentOf<Texts, Names>>, Seen | Names>, Seen | Names>;

/** The names of the fragments that the definitions spread, at any remove. */
type Reached<Schema, Texts, Definitions extends Opaque> = Sealed<
  Reaching<Schema, Texts, SpreadsIn<Schema, Definitions>, never>
>;

/** What is found in the definitions, and in the fragments that they reach. */
type FoundFrom<Schema, Texts, Definitions extends Opaque> = Sealed<
  [SpreadsIn<Schema, Definitions>] extends [never] ? FoundIn<Schema, Definitions>
  : FoundIn<Schema, Definitions | FragmentOf<Texts, Reached<Schema, Texts, Definitions>>>
>;

type SpreadFaults<Schema, Texts, Spreads extends Opaque> =
  Spreads extends unknown ?
    [FragmentOf<Texts, Spreads["name"]>["kind"]] extends [never] ?
      `unknown fragment ${Quoted<Spreads["name"]>}`
    : | OverlapFault<Schema, ConditionOf<FragmentOf<Texts, Spreads["name"]>>, Spreads["parent"]>
      | CycleFault<Schema, Texts, Spreads["name"]>
  : never;

type CycleFault<Schema, Texts, Name> =
  Name extends Reached<Schema, Texts, FragmentOf<Texts, Name>> ? `fragment ${Quoted<Name>} spreads itself`
  : never;

type UsesFrom<Schema, Texts, Operation extends Opaque> = NotesAmong<
  FoundFrom<Schema, Texts, Operation>,
  "variable"
>;

type MisusedVariables<Schema, Texts, Operations extends Opaque> =
  Operations extends unknown ?
    VariableFaults<Items<Operations["variableDefinitions"]>, UsesFrom<Schema, Texts, Operations>>
  : never;

type IdleVariables<Schema, Texts, Operations extends Opaque> =
  Operations extends unknown ?
    UnusedVariables<Items<Operations["variableDefinitions"]>, UsesFrom<Schema, Texts, Operations>>
  : never;

/** A text with no operation is a library of fragments, and none of those is unused. */
type IdleFragments<Schema, Texts, Source extends Opaque> =
  [Source["operations"]["kind"]] extends [never] ? never
  : `fragment ${Quoted<Exclude<Source["fragments"]["name"]["value"], Reached<Schema, Texts, Source["operations"]>>>} is never used`;

type CountOperations<List extends Opaque, Index extends keyof List = keyof List & `${number}`> =
  Index extends unknown ?
    List[Index]["kind"] extends "OperationDefinition" ?
      Index
    : never
  : never;

type IsSame<Nodes, Each = Nodes> =
  Each extends unknown ?
    [Nodes] extends [Each] ?
      true
    : false
  : never;

/** `gql` sends one copy of a fragment that a text repeats, as texts that are joined from parts often do. */
type ClashingFragments<Texts, Names, KeepsRepeats> =
  KeepsRepeats extends true ? Names
  : Names extends unknown ?
    false extends IsSame<FragmentOf<Texts, Names>> ?
      Names
    : never
  : never;

type NameFaults<Text, Source extends Opaque, KeepsRepeats> =
  Source["list"]["length"] extends 1 ? never
  : | `two operations are named ${Quoted<Repeated<Source["list"], "OperationDefinition">>}`
    | `two fragments are named ${Quoted<ClashingFragments<Text, Repeated<Source["list"], "FragmentDefinition">, KeepsRepeats>>}`
    | (undefined extends Source["operations"]["name"] ?
        false extends IsSame<CountOperations<Source["list"]>> ?
          "an operation with no name must be the only one"
        : never
      : never);

/** These hold for any tree. */
type FirstFaults<Schema, Texts, Source extends Opaque, Found extends Opaque> =
  | Extract<Found, string>
  | SpreadFaults<Schema, Texts, NotesAmong<Found, "spread">>
  | MisusedVariables<Schema, Texts, Source["operations"]>;

/** These wait for the first to be mended: they follow fragments, or would be mere echoes of an unknown field. */
type LaterFaults<Schema, Texts, Source extends Opaque, Found extends Opaque> =
  | IdleVariables<Schema, Texts, Source["operations"]>
  | ([Source["fragments"]["kind"]] extends [never] ? never : IdleFragments<Schema, Texts, Source>)
  | MergeFaults<Schema, Texts, NotesAmong<Found, "merge">>
  | IntrospectionFaults<Schema, Texts, NotesAmong<Found, "introspection">>
  | SubscriptionFaults<Schema, Texts, Source["operations"]>
  | ("incremental" extends Found["note"] ? IncrementalFaults<Schema, Texts, Source> : never);

type FaultsGiven<Schema, Texts, Source extends Opaque, Found extends Opaque, First> =
  [First] extends [never] ? LaterFaults<Schema, Texts, Source, Found> : First;

type FaultsAmong<Schema, Texts, Source extends Opaque, Found extends Opaque, Names> = FaultsGiven<
  Schema,
  Texts,
  Source,
  Found,
  Names | FirstFaults<Schema, Texts, Source, Found>
>;

/** The message of each fault in the text `Text`, whose tree is in `Source`. It is `never` if there is none. */
export type DocumentFaults<Schema, Text, Others, Source extends Opaque, KeepsRepeats> = FaultsAmong<
  Schema,
  Text | Others,
  Source,
  FoundFrom<Schema, Text | Others, Source["list"][number]>,
  NameFaults<Text, Source, KeepsRepeats>
>;
