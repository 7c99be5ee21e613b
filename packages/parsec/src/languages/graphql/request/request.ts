import type { IsExact, Parse, Sealed } from "@twintype/types";
import type { ExecutableGrammar } from "../grammar/document.ts";
import type { Opaque } from "../opaque.ts";
import type { RootOf } from "../schema/lookup.ts";
import type { ConditionOf, Named, OfKind } from "./trees.ts";

/** A text that the checker has parsed. */
interface Parsed<Definitions extends Opaque> {
  status: "parsed";
  list: Definitions;
  operations: OfKind<Definitions[number], "OperationDefinition">;
  fragments: OfKind<Definitions[number], "FragmentDefinition">;
}

interface Malformed<Message> {
  status: "malformed";
  message: Message;
}

/** A text that is not a literal, or is past the checker's limits. */
interface Unread {
  status: "unread";
}

type Classify<Tree extends Opaque, Text extends string> =
  IsExact<ExecutableGrammar, Text> extends false ? Unread
  : "~message" extends keyof Tree ? Malformed<Tree["~message"]>
  : Sealed<Tree["definitions"]> extends infer Definitions extends Opaque ? Parsed<Definitions>
  : never;

/** What the checker makes of each text. It remembers, so a text is parsed once however often it is used. */
export type SourceOf<Texts> = Sealed<
  Texts extends string ? Classify<Sealed<Parse<ExecutableGrammar, Texts>>, Texts> : never
>;

interface Library<Fragments extends Opaque> {
  byName: { [Fragment in Fragments as Fragment["name"]["value"]]: Fragment };
}

type FindFragment<Table extends Opaque, Names> = Names extends keyof Table ? Table[Names] : never;

/** The fragments with these names in the texts. */
export type FragmentOf<Texts, Names> = Sealed<
  FindFragment<Sealed<Library<SourceOf<Texts>["fragments"]>["byName"]>, Names>
>;

/** The definitions whose result is asked for: the one called `Name`, or else the operations, or the first fragment. */
export type Chosen<Source extends Opaque, Name> =
  string extends Name ?
    [Source["operations"]["kind"]] extends [never] ?
      Source["list"][0]
    : Source["operations"]
  : Named<Source["list"][number], Name>;

/** The type on which an operation or a fragment selects. */
export type SubjectOf<Schema, Definition extends Opaque> =
  Definition["kind"] extends "FragmentDefinition" ? ConditionOf<Definition>
  : RootOf<Schema, Definition["operation"]>;
