// The one place that decides whether the checker knows something exactly. A type is exact if it has one value: a
// wide type, a union, or something that may be absent is not, and must never be read as if it were some literal.
//
// Parsed values are looked at through their keys. On either side of `extends`, the compiler may walk all they hold.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsAny } from "../../utilities/predicates/top-and-bottom.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { IsOneLiteral } from "../text/text.ts";

/** A key that only arrays have, and that no parsed text can spell. */
export type ListKey = typeof Symbol.unscopables;

/** A key that can be read from functions only. `keyof` doesn't list it. */
type FunctionKey = typeof Symbol.hasInstance;

/**
 * What kind of value each member of `T` is: "list", "object", "primitive", "absent" (`undefined` or `null`) or
 * "unknown", which `any` and `object` are too. No twin looks into a function, so that counts as primitive.
 */
export type FormOf<T> =
  T extends unknown ?
    ListKey extends keyof T ?
      string extends keyof T ?
        "unknown"
      : "list"
    : [keyof T] extends [never] ? KeylessForm<T>
    : "valueOf" extends keyof T ? ValuedForm<T>
    : unknown extends Sealed<T>[FunctionKey] ? "object"
    : "primitive"
  : never;

type KeylessForm<T> =
  unknown extends T ? "unknown"
  : T extends void | null ? "absent"
  : T extends (...parts: never) => unknown ? "primitive"
  : T extends Record<string, never> ? "object"
  : "unknown";

type ValuedForm<T> =
  string extends keyof T ? "object"
  : T extends string | number | bigint | boolean | symbol ? "primitive"
  : "object";

/** `T`, with `object` for each list or object in it, and `unknown` for `any`. It is safe on either side of `extends`. */
export type Shallow<T> =
  T extends unknown ?
    FormOf<T> extends "primitive" | "absent" ? T
    : FormOf<T> extends "unknown" ? unknown
    : object
  : never;

/** A list without the `groups` that a regex gives it. Only then can the compiler map or spread it as a list. */
export type BareList<Items> =
  "groups" extends keyof Items ?
    Items extends infer Bare & Pick<Items, "groups"> ?
      Sealed<Bare>
    : never
  : Items;

/** The elements of a list, or else the one value. */
export type Elements<Value extends Indexable> =
  Value extends unknown ?
    FormOf<Value> extends "list" ? BareList<Value>
    : FormOf<Value> extends "unknown" ? unknown[]
    : [Value]
  : never;

/** "yes" for `undefined`, "no" for anything else, and both where it may be either. */
export type IsUndefined<Value> =
  Value extends unknown ?
    FormOf<Value> extends "unknown" ? "yes" | "no"
    : FormOf<Value> extends "absent" ?
      Value extends null ?
        "no"
      : "yes"
    : "no"
  : never;

export type WithoutUndefined<Value> =
  Value extends unknown ?
    IsUndefined<Value> extends "yes" ?
      never
    : Value
  : never;

/** An array whose item type is worked out at once. Written out in place, the compiler would defer it. */
export type ListOf<Item> = Item[];

/**
 * The compiler walks a tuple that was mapped from anything that holds an object literal's type. So map to a readonly
 * tuple, and take this copy, which is another type.
 */
export type Copy<Tuple> = [...Sealed<Tuple>];

/** Whether `T` is certainly an array with a known number of elements. */
export type IsTuple<T extends Indexable> = ListKey extends keyof T ? IsOneLiteral<T["length"]> : false;

type IsWhole<Member, Union> =
  Member extends unknown ?
    [Union] extends [Member] ?
      true
    : false
  : never;

/** Whether `T` is neither a union nor `any`. It compares the members, so it is for twins and arguments, not for grammars. */
export type IsSingle<T> =
  unknown extends T ? false
  : [IsWhole<T, T>] extends [true] ? true
  : false;

/**
 * What an argument comes to once its default is applied. One that may be absent gives the union of both, which is
 * not exact. It is written with intersections, which the compiler resolves even while the argument is generic.
 */
export type OrDefault<Given, Wanted, Default> =
  (Given & Wanted) | (Given & undefined extends never ? never : Default);

/**
 * As `OrDefault`, for one key of an object of options. `Stated` stands in if the object's type was not inferred,
 * because the caller wrote out the type arguments.
 */
export type Setting<Given, Key extends string, Stated, Default> =
  unknown extends Given ?
    IsAny<Given> extends true ?
      unknown
    : Stated
  : Given extends unknown ?
    Key extends keyof Given ?
      OrDefault<Given[Key], {}, Default>
    : Default
  : never;

type OptionalKeys<T> = { [Key in keyof T]-?: {} extends Pick<T, Key> ? Key : never }[keyof T];

/** A value that is known to be inexact. */
type Inexact = string;

/** The values inside each member of `T`. A part that is a union is replaced, since it would melt into the rest. */
type Inside<T extends Indexable> =
  T extends unknown ?
    FormOf<T> extends "list" ?
      IsTuple<T> extends true ?
        Sealed<EachSingleOr<BareList<T>>>[number]
      : Inexact
    : FormOf<T> extends "object" ?
      [OptionalKeys<T>] extends [never] ?
        { [Key in keyof T]: SingleOr<T[Key]> }[keyof T]
      : Inexact
    : T extends boolean | void | null ? never
    : IsOneLiteral<T> extends true ? never
    : Inexact
  : never;

type SingleOr<T> = IsSingle<T> extends true ? T : Inexact;

type EachSingleOr<Items> = { [Index in keyof Items]: SingleOr<Items[Index]> };

type AreExact<Values, Depth extends Count = Zero> =
  [FormOf<Values>] extends [never] ? true
  : string extends Values ? false
  : Depth["text"] extends "100" ? false
  : AreExact<Inside<Values & {}>, Depth["next"]>;

/** Whether a parsed value is exact all the way down. */
export type IsExactValue<Value> = AreExact<Inside<[Value]>>;
