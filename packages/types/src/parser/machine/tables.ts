// How the checker reads the table of a `lookup`. A table's type is taken to list all of its keys.
import type { Indexable } from "../../internal/indexable.ts";
import type { Literals } from "../../internal/wide-key.ts";
import type { FormOf } from "../shapes/exact.ts";
import type { IsOneText } from "../text/text.ts";

type KeysOfAny<Table> = Table extends unknown ? keyof Table : never;

/** "none" is a value that is no table, in which every name passes. "vague" may be one thing or another. */
type Nature<Table> =
  FormOf<Table> extends "primitive" | "absent" ? "none"
  : FormOf<Table> extends "object" ?
    KeysOfAny<Table> extends keyof Table ?
      "object"
    : "vague"
  : "vague";

type NamesOf<Table> = `${keyof Table & (string | number)}`;

/** The names that a table is known to have, or may have. */
export type ListedNames<Table> = Nature<Table> extends "object" ? Literals<NamesOf<Table>> : never;

interface Finding<Verdict, Entry> {
  verdict: Verdict;
  entry: Entry;
}

/** An optional key has `undefined` here as well. */
type Presence<Table> = { [Key in keyof Table]: true };

/** The keys of an index signature, and optional keys, may be missing. */
type IsSure<Table extends Indexable, Name extends string> =
  Name extends ListedNames<Table> ? Presence<Table>[Name] : false;

type AnyEntry<Table, Name> =
  Table extends unknown ?
    FormOf<Table> extends "primitive" | "absent" ? undefined
    : FormOf<Table> extends "unknown" ? unknown
    : keyof Table extends never ? unknown
    : Name extends keyof Table ? Table[Name] | undefined
    : Table[keyof Table] | undefined
  : never;

/** The `verdict` is "passed", "missing" or "unknown", and `entry` is the type of the entry. `Name` is `Shallow`. */
export type Find<Table extends Indexable, Name> =
  Nature<Table> extends "none" ? Finding<"passed", undefined>
  : Nature<Table> | IsOneText<Name> extends "object" | true ?
    IsSure<Table, Name & string> extends true ? Finding<"passed", Table[Name & string]>
    : Name extends NamesOf<Table> ? Finding<"unknown", Table[Name] | undefined>
    : Finding<"missing", undefined>
  : Finding<"unknown", AnyEntry<Table, Name>>;
