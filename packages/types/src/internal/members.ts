import type { BrandKey } from "./branded.ts";
import type { Scalar } from "./built-in.ts";
import type { Indexable } from "./indexable.ts";
import type { IsWideKey } from "./wide-key.ts";

/** `Omit`, but named properties survive beside an index signature. */
export type Without<T, Keys> = { [Key in keyof T as Exclude<Key, Keys>]: T[Key] };

/** An interface, unlike an object literal's type, fits no index signature. */
interface Probe {
  "~probe": 0;
}

/** Whether `T` has an index signature. It is one comparison, with no instantiation for each key. */
export type HasIndex<T> =
  T extends unknown ?
    Probe extends Probe & { [Key in keyof T]?: unknown } ?
      false
    : true
  : never;

/** The keys of the named properties, which `keyof` loses beside an index signature. */
export type NamedKeys<T> =
  HasIndex<T> extends false ? keyof T
  : keyof { [Key in keyof T as IsWideKey<Key> extends true ? never : Key]: 0 };

/** The keys and modifiers of `T`, without its values. */
export type Blank<T> = { [Key in keyof T]: 0 };

/** The keys of `T` that `Keys` name. `any` names them all, and a brand is not among them. */
export type Chosen<T, Keys> = Exclude<0 extends 1 & Keys ? keyof T : Keys, BrandKey> & keyof T;

/** `1` and `"1"` name one property. */
export type Spellings<Key> =
  Key extends number ? Key | `${Key}`
  : Key extends `${infer N extends number}` ?
    number extends N ?
      Key
    : Key | N
  : Key;

/** `keyof T`, for use at each key of `T`. TypeScript 5.9 and 6 remember a conditional type, but work out `keyof` afresh. */
export type KeysOf<T> = T extends unknown ? keyof T : never;

/** `T[Key]`, for a key that is known to be there. */
export type Indexed<T extends Indexable, Key> = T[Key & PropertyKey];

/** What the members of `T` hold at `Key`, in either spelling. The intersection would visit every key, so it comes second. */
export type HeldUnder<T, Key> =
  T extends unknown ?
    Key extends KeysOf<T> ?
      Indexed<T & {}, Key>
    : T[Spellings<Key> & keyof T]
  : never;

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- the members that every object inherits
type Inherited = Object;

/**
 * An object that leaves out `valueOf` still inherits one, and the compiler holds it to the optional
 * property. This is the type to admit beside `Value` so that the property can be left out.
 */
export type IfLeftOut<Key, Value> = Key extends keyof Inherited ? Exclude<Inherited[Key], Value> : never;

/** `Partial<Pick<T, Keys>>` in one mapping. */
export type SomeOf<T, Keys extends keyof T> = { [Key in Keys]?: T[Key] | IfLeftOut<Key, T[Key]> };

/** `Required<Pick<T, Keys>>` in one mapping. */
export type AllOf<T, Keys extends keyof T> = { [Key in Keys]-?: T[Key] };

/** An object that has none of `Keys`. */
export type Forbidden<Keys extends PropertyKey> = { [Key in Keys]?: IfLeftOut<Key, never> };

/** `Simplify` for what is known to be an object. Without `& {}`, a hover would show this name. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Only<T, Keys extends keyof T> = { [Key in Keys]: T[Key] } & {};

/** Each member of `T` with only those of `Keys` that it has. */
export type Picked<T, Keys> =
  T extends Scalar ? T
  : T extends object ? Only<T, Chosen<T, Keys>>
  : T;
