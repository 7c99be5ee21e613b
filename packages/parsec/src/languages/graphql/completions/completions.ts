// The texts that an editor offers for a query with a fault: each has a name of the schema in the place of a word that
// is unfinished or missing. Validation knows what a place takes, but not where it is in the text. So a made-up name is
// put at each likely place, and validation is asked what it would have taken for that.
import type { Sealed } from "@twintype/types";
import type { Opaque } from "../opaque.ts";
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

type Probed<Schema extends Opaque, Sites extends Opaque> =
  Sites extends unknown ?
    Filled<
      Sites,
      KnownFor<
        MisspeltIn<Schema, SourceOf<`${Sites["before"]}${Cursor}${Sites["patch"]}${Sites["after"]}`>>,
        Cursor
      >
    >
  : never;

/** A word that stands in one place needs no probe. */
type AtSites<Schema extends Opaque, Sites extends Opaque, Known> =
  true extends IsSeveral<Sites["before"]> ? Probed<Schema, Sites> : Filled<Sites, Known>;

type ForNotes<Schema extends Opaque, Text extends string, Notes extends Opaque> =
  Notes extends unknown ?
    Notes["name"] extends "" ? AtSites<Schema, Sealed<GapSites<Text>>, Notes["known"]>
    : Finishing<Notes["known"], Notes["name"]> extends never ? never
    : AtSites<Schema, Sealed<WordSites<Text, Notes["name"]>>, Notes["known"]>
  : never;

type Offers<Schema extends Opaque, Text extends string, Source extends Opaque> =
  Source["status"] extends "malformed" ? Probed<Schema, Sealed<ErrorSite<Text, Source["message"]>>>
  : ForNotes<Schema, Text, MisspeltIn<Schema, Source>>;

/** The completions of one member of a union could be another member, which would then pass. */
export type Completions<Schema extends string, Text> =
  true extends IsSeveral<Text> ? never
  : Sealed<PiecesOf<Schema>>["status"] extends "parsed" ?
    Offers<Sealed<PiecesOf<Schema>>["tables"], Text & string, SourceOf<Text>>
  : never;
