// How the checker reads the table of a `lookup`. A table's type is taken to list all of its keys.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Literals } from "../../internal/wide-key.ts";
import type { CollectionEntry, CollectionKey, TableForm } from "../shapes/tables.ts";
import type { IsSingle } from "../shapes/exact.ts";
import type { IsOneText } from "../text/text.ts";

type KeysOfAny<Table> = Table extends unknown ? keyof Table : never;

/** "none" is a value that is no table, in which every name passes. "vague" may be one thing or another. */
type Nature<Table> =
  TableForm<Table> extends "object" ?
    KeysOfAny<Table> extends keyof Table ?
      "object"
    : "vague"
  : TableForm<Table> extends "none" ? "none"
  : TableForm<Table> extends "null" ? "null"
  : TableForm<Table> extends "collection" ?
    IsSingle<Table> extends true ?
      "collection"
    : "vague"
  : "vague";

type NamesOf<Table> = `${keyof Table & (string | number)}`;

/** The names that a table is known to have, or may have. */
export type ListedNames<Table> =
  Nature<Table> extends "object" ? Literals<NamesOf<Table>>
  : Nature<Table> extends "collection" ? Literals<CollectionKey<Sealed<Table>>>
  : never;

interface Finding<Verdict, Entry> {
  verdict: Verdict;
  entry: Entry;
}

/** An optional key has `undefined` here as well. */
type Presence<Table> = { [Key in keyof Table]: true };

/** A numeric enum also has its numbers as keys, which `keyof` does not list. */
type ReverseEntry<Table extends Indexable, Name> =
  Name extends `${number}` ?
    unknown extends Table[number] ?
      never
    : Table[number]
  : never;

type AnyEntry<Table, Name> =
  Table extends unknown ?
    TableForm<Table> extends "none" | "null" ? undefined
    : TableForm<Table> extends "unknown" | "function" ? unknown
    : TableForm<Table> extends "collection" ? CollectionEntry<Sealed<Table>> | undefined
    : keyof Table extends never ? unknown
    : Name extends keyof Table ? Table[Name] | undefined
    : Table[keyof Table] | ReverseEntry<Sealed<Table>, "0"> | undefined
  : never;

/** What each nature of table says about one exact name. */
interface Findings<Table extends Indexable, Name extends string> {
  [nature: string]: unknown;
  object: Name extends ListedNames<Table> ?
    Finding<Presence<Table>[Name] extends true ? "passed" : "optional", Table[Name]>
  : Name extends NamesOf<Table> ? Finding<"unknown", Table[Name] | undefined>
  : [ReverseEntry<Table, Name>] extends [never] ? Finding<"missing", undefined>
  : Finding<"unknown", ReverseEntry<Table, Name> | undefined>;
  /** Its type says which keys it may have, and not which it has. */
  collection: Name extends ListedNames<Table> ? Finding<"optional", AnyEntry<Table, Name>>
  : [Name & CollectionKey<Table>] extends [never] ? Finding<"missing", undefined>
  : this["vague"];
  null: Finding<"missing", undefined>;
  vague: Finding<"unknown", AnyEntry<Table, Name>>;
}

/** The `verdict` is "passed", "optional", "missing" or "unknown", and `entry` is the type of the entry. `Name` is `Shallow`. */
export type Find<Table extends Indexable, Name> =
  Nature<Table> extends "none" ? Finding<"passed", undefined>
  : IsOneText<Name> extends true ? Sealed<Findings<Table, Name & string>[Nature<Table>]>
  : Finding<"unknown", AnyEntry<Table, Name>>;
