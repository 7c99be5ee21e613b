// The questions that take a value apart. Each has an answer for every form of head, as the twins at run time have
// a result for every value.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsWideKey, Literals } from "../../internal/wide-key.ts";
import type { Count, One } from "../loops/count.ts";
import type { IsTuple, Shallow } from "./exact.ts";
import type { Ask, Known, Question, Undefined, Unknown } from "./shapes.ts";

/** The entry of a table for the form of a head, or `Otherwise` if it has none. */
export type ByForm<Head, Table, Otherwise> =
  Sealed<Head>["form"] extends keyof Table ? Table[Sealed<Head>["form"]] : Otherwise;

type WithTextKeys<Members> = { [Key in keyof Members as `${Key & (string | number)}`]: Members[Key] };

type Member<Members extends Indexable, Key extends string> =
  Key extends unknown ?
    IsWideKey<Key> extends true ? Members[keyof Members] | Undefined
    : Key extends Literals<keyof Members> ? Members[Key]
    : Key extends keyof Members ? Members[Key] | Undefined
    : Undefined
  : never;

type Element<Parts extends Indexable, Key extends string | number> =
  Key extends "length" ? Known<Parts["length"]>
  : string extends Key ? Parts[number] | Known<number | undefined>
  : `${Key}` extends `${number}` ?
    `${Key}` extends keyof Parts ? Parts[Key]
    : IsTuple<Parts> extends false ? Parts[number] | Undefined
    : Key extends -1 ? [Undefined, ...Sealed<Parts>][Parts["length"]]
    : IsWideKey<`${Key}`> extends true ? Parts[number] | Undefined
    : `${Key}` extends `-${string}` ? Parts[number] | Undefined
    : Undefined
  : Undefined;

/** The last of the parts to have a value for `Key` gives it. */
type Latest<Parts extends Indexable, Key extends string> =
  IsTuple<Parts> extends false ? Ask<Parts[number], MemberAt<Key>> | Undefined
  : "0" extends keyof Parts ? Overridden<Ask<Parts[0], MemberAt<Key>>, Parts, Key, One>
  : Undefined;

type Overridden<Earlier, Parts extends Indexable, Key extends string, Index extends Count> =
  Index["text"] extends keyof Parts ?
    Overridden<Ask<Ask<Parts[Index["text"]], MemberAt<Key>>, OrElse<Earlier>>, Parts, Key, Index["next"]>
  : Earlier;

interface MemberByForm<Head extends Indexable, Key extends string | number> {
  object: Member<WithTextKeys<Head["members"]>, `${Key}`>;
  merged: Latest<Head["parts"], `${Key}`>;
  unknown: Unknown;
}

/** A member of an object. Anything else has none. */
export interface MemberAt<in out Key extends string> extends Question<"member"> {
  answer: ByForm<this["head"], MemberByForm<Sealed<this["head"]>, Key>, Undefined>;
}

interface Parts<Head extends Indexable, Key extends string | number> extends MemberByForm<Head, Key> {
  /** The value of a regex may also have `groups`. */
  list: "groups" extends Key & keyof Head["type"] ?
    Known<Head["type"]["groups"]> | (Key extends "groups" ? never : Element<Head["parts"], Key>)
  : Element<Head["parts"], Key>;
}

interface PartAt<in out Key extends string | number> extends Question<"part"> {
  answer: ByForm<this["head"], Parts<Sealed<this["head"]>, Key>, Undefined>;
}

/** A member of an object or an element of a list, as `at` reads it. */
export type Part<Source, Key extends string | number> = Ask<Source, PartAt<Key>>;

type Characters<Head extends Indexable> = Head["type"] extends string ? Known<string> : never;

interface Indexes<Head extends Indexable, Index extends string | number> extends Parts<Head, Index> {
  primitive: Characters<Head> | Undefined;
}

interface IndexAt<in out Index extends string | number> extends Question<"index"> {
  answer: ByForm<this["head"], Indexes<Sealed<this["head"]>, Index>, Undefined>;
}

type PartFor<Source, Key> =
  unknown extends Key ? Part<Source, string | number>
  : Key extends string | number ? Part<Source, Key>
  : Undefined;

/** Only a `Known` head can be a key or a tag. */
export type TypeIfKnown<Head> = "type" extends keyof Head ? Shallow<Head["type"]> : object;

interface AsKeyOf<in out Source> extends Question<"key"> {
  answer: PartFor<Source, TypeIfKnown<this["head"]>>;
}

/** As `Part`, for a key that is a shape too. */
export type ShapeAt<Source, Key> = Ask<Key, AsKeyOf<Source>>;

/** `value?.[index]`, which also reads a character of a string. */
export type Indexed<Source, Index extends string | number> = Ask<Source, IndexAt<Index>>;

interface Iterations<Head extends Indexable> {
  list: Head["parts"][number];
  primitive: Characters<Head>;
  object: Head["type"] extends Iterable<infer Item> ? Known<Item> : never;
  unknown: Unknown;
}

interface Iterate extends Question<"iterate"> {
  answer: ByForm<this["head"], Iterations<Sealed<this["head"]>>, never>;
}

/** What `for…of` finds in a value. */
export type Iterated<Source> = Ask<Source, Iterate>;

interface AnyElement extends Question<"elements"> {
  answer: ByForm<this["head"], Pick<Iterations<Sealed<this["head"]>>, "list" | "unknown">, never>;
}

/** Any element of a list. */
export type Item<Source> = Ask<Source, AnyElement>;

/** The parts of a list, or else the one value, as a tuple of shapes. */
export type Spread<Head> = ByForm<Head, { list: Sealed<Head>["parts"]; unknown: Unknown[] }, [Head]>;

type IsUndefinedHead<Head extends Indexable> =
  Head["form"] extends "absent" ?
    Head["type"] extends null ?
      false
    : true
  : false;

/** The head, or `Fallback` in place of `undefined`. Asking this twice is asking it once, so `TypeOf` does. */
interface OrElse<in out Fallback> extends Question<"orElse"> {
  answer: IsUndefinedHead<Sealed<this["head"]>> extends true ? Fallback : this["head"];
}

/** A value without its `undefined`. */
export type Defined<Source> = Ask<Source, OrElse<never>>;

/** `true` for a head that may be `undefined`, and nothing for any other. */
export interface MayBeUndefined extends Question<"mayBeUndefined"> {
  answer: Sealed<this["head"]>["form"] extends "unknown" ? Known<true>
  : IsUndefinedHead<Sealed<this["head"]>> extends true ? Known<true>
  : never;
}

interface KeySets<Head extends Indexable> {
  object: Known<keyof WithTextKeys<Head["members"]>>;
  merged: Ask<Head["parts"][number], Keys>;
  unknown: Known<string>;
}

/** The keys of an object. */
export interface Keys extends Question<"keys"> {
  answer: ByForm<this["head"], KeySets<Sealed<this["head"]>>, never>;
}
