// Checks that the definitions of a document can be told apart.
import type { Opaque } from "../opaque.ts";
import type { FragmentOf } from "../request/request.ts";
import type { Indexes, IsSeveral } from "../trees.ts";
import type { Fault } from "./rules.ts";
import type { Quoted, Repeated } from "./steps.ts";

type OperationIndexes<List extends Opaque, Index extends keyof List = Indexes<List>> =
  Index extends unknown ?
    List[Index]["kind"] extends "OperationDefinition" ?
      Index
    : never
  : never;

type Anonymous<Operations extends Opaque> =
  Operations extends unknown ?
    Operations["name"] extends undefined ?
      `${Operations["operation"]}: an operation with no name must be the only one`
    : never
  : never;

/** `gql` sends one copy of a fragment that a text repeats, as texts that are joined from parts often do. */
type Clashing<Text, Names extends string, KeepsRepeats> =
  KeepsRepeats extends true ? Names
  : Names extends unknown ?
    true extends IsSeveral<FragmentOf<Text, Names>> ?
      Names
    : never
  : never;

type Twice<Names, Noun extends string> =
  Names extends string ? `${Names}: two ${Noun} are named ${Quoted<Names>}` : never;

export type NameFaults<Text, Source extends Opaque, KeepsRepeats> =
  | Fault<"UniqueOperationNames", Twice<Repeated<Source["list"], "OperationDefinition">, "operations">>
  | Fault<
      "UniqueFragmentNames",
      Twice<Clashing<Text, Repeated<Source["list"], "FragmentDefinition">, KeepsRepeats>, "fragments">
    >
  | (true extends IsSeveral<OperationIndexes<Source["list"]>> ?
      Fault<"LoneAnonymousOperation", Anonymous<Source["operations"]>>
    : never);
