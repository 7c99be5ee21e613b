// An object's keys, entries and mapped values. A type does not say in which order its keys were added, so a list of
// them is sorted, at both levels.
import type { Sealed } from "@twintype/types";
import type {
  Ask,
  Budget,
  ByForm,
  Copy,
  Defined,
  FormOf,
  Indexable,
  IsAllLatin1,
  Known,
  List,
  ListOf,
  Literals,
  Part,
  Question,
  Sort,
  Struct,
  TypeOf,
  Unknown,
} from "@twintype/types/grammar";
import { isObject } from "./any-value.ts";
import type { CodeOf, NameOf } from "./code.ts";
import type { Dictionary, OwnKeys } from "./entries.ts";
import type { ExactBody, IndexStandIn, ItemStandIn, OrdinaryBody } from "./loops.ts";
import type { HasKey } from "./members.ts";
import { probing } from "./recorder.ts";
import type { Anything, OrdinaryType, ResultOf } from "./stand-ins.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface KeyOperations<in out U extends Use> {
  keys: Keys<U>;
  entries: Entries<U>;
  mapValues: MapValues<U>;
}

type NamesOf<Value> = `${OwnKeys<Value> & (string | number)}`;

type PresenceOf<Value, Name> = Name extends unknown ? HasKey<Value, Name> : never;

/** Whether the checker knows which keys an object has, and can sort them. */
type IsListable<Value, Names = NamesOf<Value>> =
  [Names] extends [Literals<Names>] ?
    PresenceOf<Value, Names> | IsAllLatin1<Names> extends true ?
      true
    : false
  : false;

type SortedKeys<Value> =
  Value extends unknown ?
    FormOf<Value> extends "unknown" ? string[]
    : FormOf<Value> extends "object" ?
      IsListable<Value> extends true ?
        Sort<NamesOf<Value>, Budget["copied"]>
      : string[]
    : []
  : never;

interface ValuesByForm<Head extends Indexable> {
  object: Head["members"][keyof Head["members"]];
  merged: Defined<Part<Head, string>>;
  unknown: Unknown;
}

/** The value of any key of an object. */
interface AnyValue extends Question<"value"> {
  answer: ByForm<this["head"], ValuesByForm<Sealed<this["head"]>>, never>;
}

// keys

interface Keys<in out U extends Use> {
  exact: SortedKeys<U["first"]>;
  ordinary: List<Known<string>[]>;
  cost: "heavy";
}

const sortedKeys = (source: unknown): string[] => (isObject(source) ? Object.keys(source).sort() : []);

/**
 * Gives the keys of an object, sorted, since its type has no order. Any other value has none.
 *
 * @example
 * ```ts
 * import { action, context, keys, parse } from "twintype/parsec";
 *
 * const names = action(context, (scope) => keys(scope).join(", "));
 * const listed = parse(names, "", { context: { y: 1, x: 2 } }); //=> "x, y"
 * ```
 */
export const keys: TwinOf<"keys"> = /* @__PURE__ */ createTwin(sortedKeys);

// entries

interface Entries<in out U extends Use> {
  exact: SortedEntries<U["first"]>;
  ordinary: List<List<[Known<string>, Ask<U["first"], AnyValue>]>[]>;
  cost: "heavy";
}

type EntriesFor<Value extends Indexable, Names> = {
  readonly [Index in keyof Names]: [Names[Index], ...[Value[Names[Index] & string]]];
};

type SortedEntries<Value extends Indexable> =
  Value extends unknown ?
    string[] extends SortedKeys<Value> ?
      ListOf<[string, ...[TypeOf<Ask<Known<Value>, AnyValue>>]]>
    : Copy<EntriesFor<Value, SortedKeys<Value>>>
  : never;

/**
 * Gives the `[key, value]` entries of an object, sorted by key. Any other value has none.
 *
 * @example
 * ```ts
 * import { action, context, entries, parse, toObject } from "twintype/parsec";
 *
 * const inverse = action(context, (codes) => toObject(entries(codes).map(([name, code]) => [code, name])));
 * const names = parse(inverse, "", { context: { red: "r", blue: "b" } }); //=> { b: "blue"; r: "red" }
 * ```
 */
export const entries: TwinOf<"entries"> = /* @__PURE__ */ createTwin((source: Record<string, unknown>) =>
  sortedKeys(source).map((key) => [key, source[key]]),
);

// mapValues, whose code is that of a loop (loops.ts), with a key for an index

interface MapValues<in out U extends Use> {
  exact: MappedValues<U["first"], U>;
  ordinary: Ask<U["first"], OverValues<U>>;
  cost: "heavy";
}

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
interface MappedObject<Value, U extends Use> {
  object: {
    -readonly [Key in keyof Value as Key extends symbol ? never : Key]: ExactBody<
      U,
      Value[Key],
      `${Key & (string | number)}`
    >;
  };
}

/** Reading the members at once keeps a later read from setting off a chain as long as the text. */
export type Forced<Members> = Members[keyof Members] extends unknown ? Members : never;

/** It takes no value, since the compiler walks one that a tested tuple mentions. */
type IsPlain<Form, Keys> =
  [Form, Extract<Keys, typeof Symbol.iterator>] extends ["object", never] ? true : false;

/** For compiled types, which map a "plain" object by themselves: whether each member of `Value` is one. */
export type Mappable<Value> = IsEachPlain<Value> extends true ? "plain" : "other";
type IsEachPlain<Value> = Value extends unknown ? IsPlain<FormOf<Value>, keyof Value> : never;
export type TextKey<Key> = Key extends symbol ? never : Key;
export type KeyText<Key> = `${Key & (string | number)}`;

type MappedValues<Value, U extends Use> =
  Value extends unknown ?
    IsPlain<FormOf<Value>, keyof Value> extends true ? Forced<MappedObject<Value, U>["object"]>
    : FormOf<Value> extends "unknown" | "object" ? Dictionary<ExactBody<U, unknown, string>>["object"]
    : {}
  : never;

type OrdinaryValues<Members, U extends Use> = {
  [Key in keyof Members as Key extends symbol ? never : Key]: OrdinaryBody<U, Members[Key], Known<string>>;
};

interface MappedShapes<Head extends Indexable, U extends Use> {
  object: Struct<OrdinaryValues<Head["members"], U>>;
  merged: this["unknown"];
  unknown: Struct<Record<string, OrdinaryBody<U, Ask<Head, AnyValue>, Known<string>>>>;
}

interface OverValues<in out U extends Use> extends Question<"mapValues"> {
  answer: ByForm<this["head"], MappedShapes<Sealed<this["head"]>, U>, Struct<{}>>;
}

/**
 * In an action, makes an object with the same keys, in their order, and what `fn` gives for each value. What is not
 * an object gives an empty one.
 *
 * @example
 * ```ts
 * import { action, context, mapValues, parse } from "twintype/parsec";
 *
 * const listed = action(context, (scope) => mapValues(scope, (value, key) => [key, value]));
 * const pairs = parse(listed, "", { context: { x: 1 } }); //=> { x: ["x", 1] }
 * ```
 */
export function mapValues<const Source, const Result extends Anything>(
  source: Source,
  fn: (
    value: ItemStandIn<CodeOf<Source>, TypeOf<Ask<Known<OrdinaryType<Source>>, AnyValue>>>,
    key: IndexStandIn<CodeOf<Source>, string>,
  ) => Result,
): ResultOf<"mapValues", [Source, NameOf<CodeOf<Source>>, Result]> {
  if (probing.recorder) return probing.recorder.record(mapValues, [source, fn], { callbackArity: 2 });
  const pairs = isObject(source) ? Object.entries(source) : [];
  return Object.fromEntries(pairs.map(([key, value]) => [key, fn(value as never, key as never)])) as never;
}
