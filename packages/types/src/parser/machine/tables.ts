// How the checker reads the table of a `lookup`. A table's type is taken to list all of its keys.
import type { Indexable } from "../../internal/indexable.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { IsUnion } from "../../utilities/predicates/is-union.ts";
import type { Primitive } from "../../utilities/basics/primitive.ts";
import type { IsOneLiteral } from "../text/text.ts";

/** "none" is a value that is no table, in which every name passes. "vague" may be one thing or another. */
type Nature<Table> =
  unknown extends Table ? "vague"
  : [Table] extends [Primitive | ((...args: never) => unknown)] ? "none"
  : IsUnion<Table> extends true ? "vague"
  : [Table] extends [readonly unknown[]] ? "vague"
  : keyof Table extends never ?
    [Table] extends [Record<string, never>] ?
      "object"
    : "vague"
  : "object";

type NamesOf<Table> = `${keyof Table & (string | number)}`;

type Literals<Names extends string> =
  Names extends unknown ?
    IsWideKey<Names> extends true ?
      never
    : Names
  : never;

/** The names that a table is known to have, or may have. */
export type ListedNames<Table> = Nature<Table> extends "object" ? Literals<NamesOf<Table>> : never;

interface Finding<Verdict, Entry> {
  verdict: Verdict;
  entry: Entry;
}

/** The keys of an index signature, and optional keys, may be missing. */
type IsSure<Table extends Indexable, Name extends string> =
  Name extends ListedNames<Table> ?
    undefined extends Table[Name] ?
      Table extends Record<Name, unknown> ?
        true
      : false
    : true
  : false;

type AnyEntry<Table, Name> =
  unknown extends Table ? unknown
  : Table extends object ?
    keyof Table extends never ? unknown
    : Name extends keyof Table ? Table[Name] | undefined
    : Table[keyof Table] | undefined
  : undefined;

/** The `verdict` is "passed", "missing" or "unknown", and `entry` is the type of the entry. */
export type Find<Table extends Indexable, Name> =
  Nature<Table> extends "none" ? Finding<"passed", undefined>
  : [Nature<Table>, IsOneLiteral<Name>, Name] extends ["object", true, string] ?
    IsSure<Table, Name & string> extends true ? Finding<"passed", Table[Name & string]>
    : Name extends NamesOf<Table> ? Finding<"unknown", Table[Name] | undefined>
    : Finding<"missing", undefined>
  : Finding<"unknown", AnyEntry<Table, Name>>;
