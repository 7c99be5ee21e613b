// The result and the variables of one text, as far as they can be known.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Chosen, Lenders, SourceOf } from "../request/request.ts";
import type { PiecesOf } from "../schema/tables.ts";
import type { LibraryOf } from "../validation/definitions.ts";
import type { ResultOf, Unseen } from "./result.ts";
import type { VariablesOf } from "./variables.ts";

type FragmentNames<Texts> = SourceOf<Texts>["fragments"]["name"]["value"];

/** A text's own fragments are never masked, since nobody has a document to read them with. */
type MaskedNames<Text, Others, IsMasking> =
  IsMasking extends true ? Exclude<FragmentNames<Others>, FragmentNames<Text>> : never;

interface Known<Schema extends Opaque, Text, Others, Scalars, IsMasking, Definitions extends Opaque> {
  result: ResultOf<
    Schema,
    Scalars,
    LibraryOf<Schema, Lenders<Text, Others>, SourceOf<Text>, MaskedNames<Text, Others, IsMasking>>,
    Definitions
  >;
  variables: VariablesOf<Schema, Scalars, Definitions>;
  fragment: Definitions["kind"] extends "FragmentDefinition" ? Definitions["name"]["value"] : string;
}

interface Unknown {
  result: Unseen;
  variables: Unseen;
  fragment: string;
}

type AnswersFrom<Pieces extends Opaque, Text, Others, Scalars, IsMasking, Name> =
  Pieces["status"] | SourceOf<Text>["status"] | Exclude<SourceOf<Others>["status"], "malformed"> extends (
    "parsed"
  ) ?
    Known<Pieces["tables"], Text, Others, Scalars, IsMasking, Chosen<SourceOf<Text>, Name>>
  : Unknown;

/** It has a `result` and `variables`, and the name of the `fragment` that they belong to, if they do. */
export type AnswersTo<Schema extends string, Text, Others, Scalars, IsMasking, Name> = Sealed<
  Schema extends unknown ? AnswersFrom<PiecesOf<Schema>, Text, Others, Scalars, IsMasking, Name> : never
>;
