// The texts that an editor offers for a query with a fault: each has a name of the schema in the place of a word that
// is unfinished or missing. Validation knows what a place takes, but not where it is in the text. So a made-up name is
// put at each likely place, and validation is asked what it would have taken for that.
import type { Join, Sealed, UnionToTuple } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
import type { IsLonger } from "../patterns.ts";
import type { SourceOf } from "../request/request.ts";
import type { PiecesOf } from "../schema/tables.ts";
import type { IsSeveral } from "../trees.ts";
import type { FoundIn, NotesAmong } from "../validation/definitions.ts";
import type { ErrorSite, GapSites, WordSites } from "./sites.ts";

type Cursor = "_cursor_";

type MisspeltIn<Schema extends Opaque, Source extends Opaque> =
  Source["status"] extends "parsed" ? NotesAmong<FoundIn<Schema, Source["list"][number], false>, "misspelt">
  : never;

type KnownFor<Notes extends Opaque, Name> =
  Notes extends unknown ?
    Notes["name"] extends Name ?
      Notes["known"]
    : never
  : never;

type Finishing<Names, Word extends string> = Word extends Names ? never : Extract<Names, `${Word}${string}`>;

type Filled<
  Site extends Opaque,
  Names,
> = `${Site["before"]}${Finishing<Names, Site["word"]>}${Site["after"]}`;

type ProbeAt<Sites extends Opaque> =
  Sites extends unknown ? `${Sites["before"]}${Cursor}${Sites["patch"]}${Sites["after"]}` : never;

type Probed<Schema extends Opaque, Sites extends Opaque> =
  Sites extends unknown ? Filled<Sites, KnownFor<MisspeltIn<Schema, SourceOf<ProbeAt<Sites>>>, Cursor>>
  : never;

/** Each probe is a parse of the whole text. Past `Blocks` of 4,096 characters in all, they would hold up the fault. */
type ProbedIfQuick<Schema extends Opaque, Sites extends Opaque, Blocks> =
  UnionToTuple<ProbeAt<Sites>> extends infer Probes extends string[] ?
    IsLonger<Join<Probes, "">, Blocks> extends true ?
      never
    : Probed<Schema, Sites>
  : never;

type SitesOf<Text extends string, Note extends Opaque> = Sealed<
  Note["name"] extends "" ? GapSites<Text>
  : Finishing<Note["known"], Note["name"]> extends never ? never
  : WordSites<Text, Note["name"]>
>;

/** A word that stands in one place needs no probe. */
type Certain<Text extends string, Notes extends Opaque> =
  Notes extends unknown ?
    true extends IsSeveral<SitesOf<Text, Notes>["before"]> ?
      never
    : Filled<SitesOf<Text, Notes>, Notes["known"]>
  : never;

type DoubtfulSites<Text extends string, Notes extends Opaque> =
  Notes extends unknown ?
    true extends IsSeveral<SitesOf<Text, Notes>["before"]> ?
      SitesOf<Text, Notes>
    : never
  : never;

/** The probe of a malformed text may be malformed too, and then costs ten times as much. */
type Offers<Schema extends Opaque, Text extends string, Source extends Opaque> =
  Source["status"] extends "malformed" ? ProbedIfQuick<Schema, Sealed<ErrorSite<Text, Source["message"]>>, 2>
  : | Certain<Text, MisspeltIn<Schema, Source>>
    | ProbedIfQuick<Schema, DoubtfulSites<Text, MisspeltIn<Schema, Source>>, 8>;

/** The completions of one member of a union could be another member, which would then pass. */
export type Completions<Schema extends string, Text> =
  true extends IsSeveral<Text> ? never
  : Sealed<PiecesOf<Schema>>["status"] extends "parsed" ?
    Offers<Sealed<PiecesOf<Schema>>["tables"], Text & string, SourceOf<Text>>
  : never;
