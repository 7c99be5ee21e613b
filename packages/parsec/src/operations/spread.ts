// `{ ...node, key: value }`. The compiler itself spreads the members that a stand-in has. That leaves the keys that
// the value may lack, and those that only the parse reveals, as of a dictionary or a recursive rule.
import type { Sealed } from "@twintype/types";
import type { FormOf, Indexable, Part, Shallow, Struct, Unknown } from "@twintype/types/grammar";
import type { Exact, Ordinary } from "./action-fn.ts";
import type { Constant, Reading, Tagged } from "./code.ts";
import type { Dictionary, FromEntries, OwnKeys } from "./entries.ts";
import type { HasKey } from "./members.ts";
import type { AnyKeys } from "./stand-ins.ts";
import type { Use } from "./table.ts";

export interface SpreadOperations<in out U extends Use> {
  spread: Spreading<U>;
}

/** The code of each source whose stand-in does not list its keys. */
type OpenSources<Origins extends Indexable, As extends Reading> =
  Origins extends unknown ?
    [FormOf<Origins["~ordinary"]>, string extends AnyKeys<Origins["~ordinary"]> ? true : false] extends (
      ["object", false]
    ) ?
      never
    : As extends "ordinary" ? Constant<Origins["~ordinary"]>
    : Origins["~code"]
  : never;

/** The code of a template that a stand-in was spread into. `"~copy"` is optional if that may not have happened. */
export type SpreadCode<
  Template extends Indexable,
  Entries extends Indexable,
  As extends Reading,
  Open = OpenSources<Template["~sources"] & {}, As>,
> =
  undefined extends Template["~copy"] ? Constant<unknown>
  : [Open, Sealed<Exclude<Entries[1], string>>[0] & "optional"] extends [never, never] ?
    Tagged<"object", Entries>
  : ["spread", ...[Constant<undefined>, Entries, Open]];

interface Spreading<in out U extends Use> {
  exact: ExactSpread<Sealed<Present<U["code"][2], U> | Revealed<U["code"][3], U>>, U>;
  ordinary: [U["code"][3]] extends [never] ? Ordinary<Tagged<"object", U["code"][2]>, U["input"], U["loops"]>
  : Struct<OrdinaryMembers<FromEntries<U["code"][2]>, U> & Record<string, Unknown>>;
  cost: "heavy";
  operands: U["code"][2][1] | U["code"][3];
}

type OrdinaryMembers<Layout, U extends Use> = {
  [Key in keyof Layout]:
    Ordinary<Sealed<Layout[Key] & {}>, U["input"], U["loops"]> | Part<U["third"], Key & (string | number)>;
};

/** For each of these codes that reads an optional member, whether it is there. */
type IsThere<Code extends Indexable, U extends Use> =
  Code extends unknown ?
    Code[0] extends "optional" ?
      HasKey<Exact<Code[1], U["input"], U["loops"]>, Code[2][1]> extends infer Verdict ?
        boolean extends Verdict ? [Code, "maybe"]
        : Verdict extends true ? [Code, "yes"]
        : [Code, "no"]
      : never
    : [Code, "other"]
  : never;

type CodesThatAre<Judged extends Indexable, Verdict> = Judged extends [infer Code, Verdict] ? Code : never;

/**
 * A member that is there hides what was written before its spread, and one that is not leaves it. An entry that may be
 * a plain `undefined` came from a `?:`, and stays as it is.
 */
type Present<Entries extends Indexable, U extends Use> =
  Entries extends unknown ?
    Constant<undefined> extends Entries[1] ?
      Entries
    : PresentEntry<Entries, Sealed<IsThere<Entries[1], U>>>
  : never;

type PresentEntry<Entry extends Indexable, Judged extends Indexable> =
  "yes" extends Judged[1] ? [Entry[0], ...[CodesThatAre<Judged, "yes" | "maybe">, false]]
  : Judged[1] extends "no" ?
    Entry[2] extends true ?
      never
    : Entry
  : [Entry[0], ...[CodesThatAre<Judged, "other" | "maybe">, Entry[2]]];

/** The keys that a spread of this value copies. */
type CopiedKeys<Value> =
  Value extends unknown ?
    FormOf<Value> extends "object" ? OwnKeys<Value>
    : Shallow<Value> extends number | boolean | null | undefined ? never
    : string
  : never;

/** An entry for each key of each open source. The order of the spreads is not known, so equal keys give a union. */
type Revealed<Source extends Indexable, U extends Use> =
  Source extends unknown ? EntriesFrom<Source, Exact<Source, U["input"], U["loops"]>> : never;

type EntriesFrom<Source, Value, Key = CopiedKeys<Value>> =
  Key extends string | number ?
    [Key, ...[["at", ...[Source, Constant<Key>]], HasKey<Value, Key> extends true ? false : true]]
  : never;

type SureKeys<Entries extends Indexable> = Entries extends { 2: false } ? `${Entries[0]}` : never;

/** A key is optional only if all its entries are. */
type Agreed<Entries extends Indexable, Sure = SureKeys<Entries>> =
  Entries extends unknown ? [Entries[0], ...[Entries[1], `${Entries[0]}` extends Sure ? false : true]]
  : never;

type ExactSpread<Entries extends Indexable, U extends Use> =
  string extends Entries[0] ? Dictionary<unknown>["object"]
  : Exact<Tagged<"object", Agreed<Entries>>, U["input"], U["loops"]>;
