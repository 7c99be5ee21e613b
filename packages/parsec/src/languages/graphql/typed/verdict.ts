// Whether a request could be checked, and what is wrong with it.
import type { IsExact, IsLiteral, Parse, Sealed } from "@twintype/types";
import type { GraphQLGrammar } from "../grammar/document.ts";
import type { Opaque } from "../opaque.ts";
import type { Chosen, SourceOf } from "../request/request.ts";
import type { DocumentFaults } from "../validation/document.ts";

export interface Verdict<Faults, WhyUnchecked> {
  /** The message of each fault, or `never`. */
  faults: Faults;
  /** Why the checker could not tell, or `never`. */
  unchecked: WhyUnchecked;
}

/** A fault that a malformed schema can cause, since a search passes over what it cannot make sense of. */
type Suspect = `schema: ${string}` | `the schema has no ${string}`;

type SyntaxFault<Tree extends Opaque> = "~message" extends keyof Tree ? `schema ${Tree["~message"]}` : never;

/** Parsing the whole schema is costly, so it is kept for naming the line of a fault. Past the checker's limits it gives up. */
type Explained<Schema extends string, Faults> =
  [Faults & Suspect] extends [never] ? Faults
  : IsExact<GraphQLGrammar, Schema> extends false ? Faults
  : [SyntaxFault<Sealed<Parse<GraphQLGrammar, Schema>>>] extends [never] ? Faults
  : SyntaxFault<Sealed<Parse<GraphQLGrammar, Schema>>>;

type Checked<Faults> = Verdict<Faults, never>;

type MessagesOf<Sources extends Opaque> =
  Sources extends unknown ?
    Sources["status"] extends "malformed" ?
      Sources["message"]
    : never
  : never;

type WhyUnread<Text> =
  IsLiteral<Text> extends false ? "its text is not a string literal"
  : null extends string ? "the compiler option strictNullChecks is off"
  : "it is too long for the checker";

type Judge<Schema extends string, Text, Others, KeepsRepeats, Statuses> =
  "malformed" extends Statuses ? Checked<MessagesOf<SourceOf<Text | Others>>>
  : "unread" extends SourceOf<Text>["status"] ? Verdict<never, WhyUnread<Text>>
  : "unread" extends Statuses ? Verdict<never, "one of its fragments was not">
  : IsLiteral<Schema> extends false ? Verdict<never, "the schema's type is not a string literal">
  : Schema extends unknown ?
    Checked<Explained<Schema, Sealed<DocumentFaults<Schema, Text, Others, SourceOf<Text>, KeepsRepeats>>>>
  : never;

/** `Others` are the texts that lend their fragments. `KeepsRepeats` is false if a repeated fragment is sent once. */
export type VerdictOn<Schema extends string, Text, Others, KeepsRepeats> = Sealed<
  Text extends unknown ? Judge<Schema, Text, Others, KeepsRepeats, SourceOf<Text | Others>["status"]> : never
>;

/** The fault of asking for an operation that the text does not have. */
export type NameFault<Text, Name> =
  [Chosen<SourceOf<Text>, Name>["kind"]] extends [never] ? `unknown operation '${Name & string}'` : never;
