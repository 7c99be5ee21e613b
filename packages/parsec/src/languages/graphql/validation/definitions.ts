// Walks each definition by itself, and follows its spreads to the others. `Texts` are where fragments are found.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Library } from "../request/fields.ts";
import type { FragmentOf, SubjectOf } from "../request/request.ts";
import type { TitleOf } from "../trees.ts";
import type { CheckDirectives } from "./directives.ts";
import type { Fault } from "./rules.ts";
import type { BodyFault, CheckSet } from "./selections.ts";
import type { Walk } from "./steps.ts";
import type { CheckVariables } from "./variables.ts";

/** A note that a definition is a subscription, which has rules of its own. */
interface Subscribes {
  note: "subscription";
}

interface Start<Schema extends Opaque, Definition extends Opaque, Subject extends string> {
  isStep: true;
  key: TitleOf<Definition>;
  found:
    | (Subject extends "?" ? Fault<"KnownOperationTypes", `the schema has no ${Definition["operation"]} type`>
      : BodyFault<Schema, Subject, Definition["selectionSet"]>)
    | (Definition["operation"] extends "subscription" ? Subscribes : never);
  next:
    | CheckSet<Schema, Subject, Definition["selectionSet"]>
    | (Definition["kind"] extends "FragmentDefinition" ?
        CheckDirectives<Schema, Definition["directives"], "FRAGMENT_DEFINITION">
      : | CheckDirectives<Schema, Definition["directives"], Uppercase<Definition["operation"]>>
        | CheckVariables<Schema, Definition["variableDefinitions"]>);
}

/** The faults and the notes in each definition. A fragment is checked once, however many queries spread it. */
export type FoundIn<Schema extends Opaque, Definitions extends Opaque, IsLoud> =
  Definitions extends unknown ? Walk<Start<Schema, Definitions, SubjectOf<Schema, Definitions>>, IsLoud>
  : never;

export type NotesAmong<Found extends Opaque, Note> = Sealed<
  Found extends string ? never
  : Found["note"] extends Note ? Found
  : never
>;

type SpreadsIn<Schema extends Opaque, Definitions extends Opaque> = NotesAmong<
  FoundIn<Schema, Definitions, false>,
  "spread"
>["name"];

type SpreadBy<Schema extends Opaque, Texts, Names extends string> = SpreadsIn<
  Schema,
  FragmentOf<Texts, Names>
>;

type Reaching<Schema extends Opaque, Texts, Names extends string, Seen> =
  [Names] extends [never] ? Seen
  : Reaching<Schema, Texts, Exclude<SpreadBy<Schema, Texts, Names>, Seen | Names>, Seen | Names>;

/** The names of the fragments that the definitions spread, at any remove. */
export type Reached<Schema extends Opaque, Texts, Definitions extends Opaque> = Sealed<
  Reaching<Schema, Texts, SpreadsIn<Schema, Definitions>, never>
>;

/** What is found in the definitions, and in the fragments that they reach. */
export type FoundFrom<Schema extends Opaque, Texts, Definitions extends Opaque, IsLoud> = Sealed<
  SpreadsIn<Schema, Definitions> extends never ? FoundIn<Schema, Definitions, IsLoud>
  : FoundIn<Schema, Definitions | FragmentOf<Texts, Reached<Schema, Texts, Definitions>>, IsLoud>
>;

/** Each round drops the fragments that none of the others spreads. Only a cycle can keep some from being dropped. */
type Peeling<Schema extends Opaque, Texts, Names extends string> =
  [Names] extends [never] ? never
  : [Names] extends [SpreadBy<Schema, Texts, Names>] ? InCycles<Schema, Texts, Names>
  : Peeling<Schema, Texts, SpreadBy<Schema, Texts, Names>>;

type InCycles<Schema extends Opaque, Texts, Names extends string> =
  Names extends Reached<Schema, Texts, FragmentOf<Texts, Names>> ? Names : never;

/**
 * The library for the definitions of one text. With no spread it does not depend on the texts, so equal parts of
 * different queries share their types.
 */
export type LibraryOf<Schema extends Opaque, Texts, Source extends Opaque, Masked> =
  SpreadsIn<Schema, Source["list"][number]> extends never ? Library<never, never, never>
  : Library<Texts, Sealed<Peeling<Schema, Texts, Reached<Schema, Texts, Source["list"][number]>>>, Masked>;
