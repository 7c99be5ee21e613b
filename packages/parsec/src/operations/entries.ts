// The compiler walks any type that was made from an object literal, and overflows on a deep tree of them. So such
// an object is taken apart, and only its entries are kept: each is a key, a value, and whether the key is optional.
import type { Sealed } from "@twintype/types";
import type { Indexable } from "@twintype/types/grammar";

/** `keyof` leaves out the numbers by which an enum finds its members' names. */
export type AllKeys<T> = unknown extends Sealed<T>[number] ? keyof T : keyof T | number;

/** As `AllKeys`, for those that the object itself holds. The type of a `Map` or a `Set` lists only what it inherits. */
export type OwnKeys<T> = typeof Symbol.iterator extends keyof T ? string : AllKeys<T>;

export type EntriesOf<T extends Indexable, Key extends PropertyKey = AllKeys<T>> =
  Key extends unknown ? [Key, T[Key], undefined extends T[Key] ? IsOptional<T, Key> : false] : never;

/** An optional key has `undefined` here as well. It reads none of the values. */
type Presence<T> = { [Key in keyof T]: true };

export type IsOptional<T, Key extends PropertyKey> =
  undefined extends Sealed<Presence<T>>[Key] ? true : false;

/** The compiler works out the keys of a mapped type with an `as` clause anew each time, and those of this one once. */
export type Settled<T> = { [Key in keyof T]: T[Key] };

type ByKey<Entries extends Indexable> = { [Entry in Entries as Entry[0]]: Entry[1] };

/** The object that has these entries. */
export type FromEntries<Entries extends Indexable> = Settled<
  true extends Entries[2] ?
    ByKey<Extract<Entries, { 2: false }>> & Partial<ByKey<Extract<Entries, { 2: true }>>>
  : ByKey<Entries>
>;

// The mapped type stands in an interface so that hovers show its members, and not the name of an alias.
export interface Dictionary<Value> {
  object: { [key: string]: Value };
}
