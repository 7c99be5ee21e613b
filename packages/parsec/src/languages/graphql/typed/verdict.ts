// Whether a request could be checked, and what is wrong with it.
import type { IsLiteral, Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { Chosen, Lenders, SourceOf } from "../request/request.ts";
import type { PiecesOf } from "../schema/tables.ts";
import type { DocumentFaults } from "../validation/document.ts";
import type { Plain } from "./leaves.ts";

interface Verdict<Faults, WhyUnchecked> {
  /** The message of each fault, or `never`. */
  faults: Faults;
  /** Why the checker could not tell, or `never`. */
  unchecked: WhyUnchecked;
}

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

/** The verdict where some text could not be parsed. */
type Unparsed<Pieces extends Opaque, Text, Sources extends Opaque> =
  "malformed" extends Sources["status"] ? Verdict<Plain<MessagesOf<Sources>>, never>
  : "unread" extends SourceOf<Text>["status"] ? Verdict<never, WhyUnread<Text>>
  : "unread" extends Sources["status"] ? Verdict<never, "one of its fragments was not">
  : Verdict<Pieces["fault"], Pieces["fault"] extends never ? Pieces["unchecked"] : never>;

type Validated<Schema extends Opaque, Text, Texts, KeepsRepeats, Off> =
  DocumentFaults<Schema, Text, Texts, SourceOf<Text>, KeepsRepeats, Off, false> extends never ?
    Verdict<never, never>
  : Verdict<
      Plain<Sealed<DocumentFaults<Schema, Text, Texts, SourceOf<Text>, KeepsRepeats, Off, true>>>,
      never
    >;

type Judge<Pieces extends Opaque, Text, Others, KeepsRepeats, Off> =
  Pieces["status"] | SourceOf<Text | Others>["status"] extends "parsed" ?
    Validated<Pieces["tables"], Text, Lenders<Text, Others>, KeepsRepeats, Off>
  : Unparsed<Pieces, Text, SourceOf<Text | Others>>;

/**
 * `Others` are the texts that lend their fragments. `KeepsRepeats` is false if a repeated fragment is sent once.
 * `Off` are the rules that are not applied.
 */
export type VerdictOn<Schema extends string, Text, Others, KeepsRepeats, Off> = Sealed<
  Schema extends unknown ?
    Text extends unknown ?
      Judge<PiecesOf<Schema>, Text, Others, KeepsRepeats, Off>
    : never
  : never
>;

/** The fault of asking for an operation that the text does not have. */
export type NameFault<Text, Name> =
  Chosen<SourceOf<Text>, Name>["kind"] extends never ? `unknown operation '${Name & string}'` : never;
