// The texts of a request, parsed.
import type { Parse, Sealed } from "@twintype/types";
import type { CompiledExecutable } from "../grammar/compiled-types.ts";
import type { Opaque } from "../opaque.ts";
import type { RootOf } from "../schema/lookup.ts";
import type { ConditionOf, Named, OfKind } from "../trees.ts";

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
  fragments: never;
}

/** A text that is not a literal, or is past the checker's limits. Its tree is the ordinary one, with no tuple. */
interface Unread {
  status: "unread";
  fragments: never;
}

type Classify<Tree extends Opaque> =
  "~message" extends keyof Tree ? Malformed<Tree["~message"]>
  : number extends Tree["definitions"]["length"] ? Unread
  : Parsed<Tree["definitions"]>;

/** What the checker makes of each text. It remembers, so a text is parsed once however often it is used. */
export type SourceOf<Texts> = Sealed<
  Texts extends string ? Classify<Sealed<Parse<CompiledExecutable, Texts>>> : never
>;

/** The texts in which the fragments of `Text` are found. Queries that are lent the same ones share what is known of them. */
export type Lenders<Text, Others> =
  SourceOf<Text>["fragments"]["kind"] extends never ? Others : Text | Others;

type ByName<Fragments extends Opaque> = { [Fragment in Fragments as Fragment["name"]["value"]]: Fragment };

type Find<Table extends Opaque, Names extends string> =
  Names extends unknown ? OfKind<Table[Names], "FragmentDefinition"> : never;

/** The fragments with these names in the texts. */
export type FragmentOf<Texts, Names extends string> = Sealed<
  Find<ByName<SourceOf<Texts>["fragments"]>, Names>
>;

/** The definitions whose result is asked for: the one called `Name`, or else the operations, or the first fragment. */
export type Chosen<Source extends Opaque, Name> =
  string extends Name ?
    Source["operations"]["kind"] extends never ?
      Source["list"][0]
    : Source["operations"]
  : Named<Source["list"][number], Name>;

/** The type on which an operation or a fragment selects. */
export type SubjectOf<Schema extends Opaque, Definition extends Opaque> =
  Definition["kind"] extends "FragmentDefinition" ? ConditionOf<Definition>
  : RootOf<Schema, Definition["operation"]>;
