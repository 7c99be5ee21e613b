import type { At } from "@twintype/types/grammar";
import type { ExecutableGrammar } from "../grammar/document.ts";
import type { RootOf, SchemaSource } from "./schema.ts";
import type { Exists, Member, Named, NameOf, OfKind, Source } from "./trees.ts";

type Sources<Texts> = Texts extends string ? Source<ExecutableGrammar, Texts> : never;

/** A query's text, with the schema and the texts of the fragments that it draws on. */
export interface Request<Schema, Text, Others, Scalars, Name> {
  schema: Schema;
  scalars: Scalars;
  name: Name;
  isSeen: SchemaSource<Schema>["isSeen"] | Member<Sources<Text | Others>, "isSeen">;
  syntaxErrors:
    `schema ${SchemaSource<Schema>["syntaxError"] & string}` | Member<Sources<Text | Others>, "syntaxError">;

  own: Member<Sources<Text>, "definitions">;
  operations: OfKind<this["own"], "OperationDefinition">;
  fragments: OfKind<Member<Sources<Text | Others>, "definitions">, "FragmentDefinition">;
  /** The definitions whose result is asked for. */
  chosen: string extends Name ?
    Exists<this["operations"]> extends true ?
      this["operations"]
    : At<At<Member<Sources<Text>, "tree">, "definitions">, 0>
  : Named<this["own"], Name>;
}

export type SchemaOf<R> = At<R, "schema">;
export type FragmentOf<R, Name> = Named<At<R, "fragments">, Name>;
export type ConditionOf<Fragment> = NameOf<Member<Fragment, "typeCondition">>;

/** The type on which an operation or a fragment selects. */
export type SubjectOf<R, Definition> =
  At<Definition, "kind"> extends "FragmentDefinition" ? ConditionOf<Definition>
  : RootOf<SchemaOf<R>, At<Definition, "operation">>;
