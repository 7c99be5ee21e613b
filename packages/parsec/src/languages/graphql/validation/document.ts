// Checks a whole document against a schema, by the validation rules of the specification. `Texts` are the texts in
// which its fragments are found: its own, and those of the documents that lend theirs.
import type { Opaque } from "../opaque.ts";
import type { FragmentOf } from "../request/request.ts";
import type { ConditionOf, Items } from "../trees.ts";
import type { FoundFrom, LibraryOf, NotesAmong, Reached } from "./definitions.ts";
import type { MergeFaults } from "./merging.ts";
import type { NameFaults } from "./names.ts";
import type { IncrementalFaults, IntrospectionFaults, SubscriptionFaults } from "./operations.ts";
import type { Fault, Kept } from "./rules.ts";
import type { OverlapFault } from "./selections.ts";
import type { At, Quoted } from "./steps.ts";
import type { UnusedVariables, VariableFaults } from "./variables.ts";

type SpreadFault<
  Schema extends Opaque,
  Spreads extends Opaque,
  Note extends Opaque,
  Fragments extends Opaque,
> =
  Fragments["kind"] extends never ? Fault<"KnownFragmentNames", `unknown fragment ${Quoted<Note["name"]>}`>
  : Note["name"] extends Spreads["cyclic"] ?
    | Fault<"NoFragmentCycles", `fragment ${Quoted<Note["name"]>} spreads itself`>
    | OverlapFault<Schema, ConditionOf<Fragments>, Note["parent"]>
  : OverlapFault<Schema, ConditionOf<Fragments>, Note["parent"]>;

type SpreadFaults<Schema extends Opaque, Spreads extends Opaque, Notes extends Opaque> =
  Notes extends unknown ?
    At<Notes, SpreadFault<Schema, Spreads, Notes, FragmentOf<Spreads["texts"], Notes["name"]>>>
  : never;

type UsesFrom<Schema extends Opaque, Texts, Operation extends Opaque, IsLoud> = NotesAmong<
  FoundFrom<Schema, Texts, Operation, IsLoud>,
  "variable"
>;

type MisusedVariables<Schema extends Opaque, Texts, Operations extends Opaque, IsLoud> =
  Operations extends unknown ?
    VariableFaults<
      Schema,
      Items<Operations["variableDefinitions"]>,
      UsesFrom<Schema, Texts, Operations, IsLoud>
    >
  : never;

type IdleVariables<Schema extends Opaque, Texts, Operations extends Opaque> =
  Operations extends unknown ?
    UnusedVariables<
      Items<Operations["variableDefinitions"]>,
      UsesFrom<Schema, Texts, Operations, false>,
      Operations
    >
  : never;

type Idle<Names> =
  Names extends string ? Fault<"NoUnusedFragments", `${Names}: fragment ${Quoted<Names>} is never used`>
  : never;

/** A text with no operation is a library of fragments, and none of those is unused. */
type IdleFragments<Schema extends Opaque, Texts, Source extends Opaque> =
  Source["list"]["length"] extends 1 ? never
  : Source["operations"]["kind"] extends never ? never
  : Idle<Exclude<Source["fragments"]["name"]["value"], Reached<Schema, Texts, Source["operations"]>>>;

/** The definitions from which all the others can be reached. */
type Roots<Source extends Opaque> =
  Source["operations"]["kind"] extends never ? Source["fragments"] : Source["operations"];

type RareFaults<Schema extends Opaque, Spreads extends Opaque, Source extends Opaque, Notes, IsLoud> =
  Notes extends "variable" | "spread" | "misspelt" ? never
  : Notes extends "introspection" ? IntrospectionFaults<Schema, Spreads, Roots<Source>, IsLoud>
  : Notes extends "subscription" ? SubscriptionFaults<Schema, Spreads, Source["operations"]>
  : IncrementalFaults<Schema, Spreads, Source, IsLoud>;

/** These wait for the others to be mended, since they would often be mere echoes of them. */
type LaterFaults<
  Schema extends Opaque,
  Spreads extends Opaque,
  Source extends Opaque,
  Found extends Opaque,
  Off,
  IsLoud,
> =
  | IdleVariables<Schema, Spreads["texts"], Source["operations"]>
  | IdleFragments<Schema, Spreads["texts"], Source>
  | ("OverlappingFieldsCanBeMerged" extends Off ? never : MergeFaults<Schema, Spreads, Roots<Source>, IsLoud>)
  | RareFaults<Schema, Spreads, Source, Exclude<Found, string>["note"], IsLoud>;

type FaultsGiven<
  Schema extends Opaque,
  Spreads extends Opaque,
  Source extends Opaque,
  Found extends Opaque,
  Off,
  IsLoud,
  First,
> = [First] extends [never] ? Kept<LaterFaults<Schema, Spreads, Source, Found, Off, IsLoud>, Off> : First;

type FaultsAmong<
  Schema extends Opaque,
  Spreads extends Opaque,
  Source extends Opaque,
  Found extends Opaque,
  Off,
  IsLoud,
  Names,
> = FaultsGiven<
  Schema,
  Spreads,
  Source,
  Found,
  Off,
  IsLoud,
  Kept<
    | Names
    | Extract<Found, string>
    | SpreadFaults<Schema, Spreads, NotesAmong<Found, "spread">>
    | MisusedVariables<Schema, Spreads["texts"], Source["operations"], IsLoud>,
    Off
  >
>;

/**
 * The message of each fault in the text `Text`, whose tree is in `Source`, by the rules that are not `Off`. It is `never`
 * if there is none. Unless `IsLoud`, the messages may lack their paths.
 */
export type DocumentFaults<
  Schema extends Opaque,
  Text,
  Texts,
  Source extends Opaque,
  KeepsRepeats,
  Off,
  IsLoud,
> = FaultsAmong<
  Schema,
  LibraryOf<Schema, Texts, Source, never>,
  Source,
  FoundFrom<Schema, Texts, Source["list"][number], IsLoud>,
  Off,
  IsLoud,
  Source["list"]["length"] extends 1 ? never : NameFaults<Text, Source, KeepsRepeats>
>;
