import type { Callable, Scalar } from "../../internal/built-in.ts";
import type { Properties, Rebuilt } from "../../internal/hybrid.ts";
import type { AllOf, Chosen, Flat, Forbidden, SomeOf, Without } from "../../internal/members.ts";
import type { List } from "../../internal/tuple-shape.ts";
import type { KeyOf, KeysOfUnion } from "../unions/keys.ts";

// `T` has no hidden key if an object with just the keys that `keyof` shows has all that `T` declares.
type Listed<Keys extends PropertyKey> = { [_ in Keys]: 0 };
type Declared<T> = { [_ in keyof T]-?: 0 };

/** `Pick` costs half of `Without`, and is right unless an index signature hides a named key from `keyof`. */
type Others<T, Keys extends keyof T> =
  Listed<keyof T> extends Declared<T> ? Pick<T, Exclude<keyof T, Keys>> : Without<T, Keys>;

// In both, `One` is each key in turn, and `Rest` is worked out once for all of them.
type AtLeast<T, Keys extends keyof T, Rest = Others<T, Keys>, One extends keyof T = Keys> =
  One extends unknown ? Flat<Rest & AllOf<T, One> & SomeOf<T, Exclude<Keys, One>>> : never;

type Exactly<T, Keys extends keyof T, Rest = Others<T, Keys>, One extends keyof T = Keys> =
  One extends unknown ? Flat<Rest & AllOf<T, One> & Forbidden<Exclude<Keys, One>>> : never;

type None<T, Keys extends keyof T> = Flat<Others<T, Keys> & Forbidden<Keys>>;

/** For each rule, the union of the shapes that obey it. */
interface Shapes<T, Keys extends keyof T> {
  atLeastOne: AtLeast<T, Keys>;
  exactlyOne: Exactly<T, Keys>;
  oneOrNone: Exactly<T, Keys> | None<T, Keys>;
  allOrNone: Flat<Others<T, Keys> & AllOf<T, Keys>> | None<T, Keys>;
}

type Rule = keyof Shapes<{}, never>;

type RebuiltEach<T, Shape> = Shape extends unknown ? Rebuilt<T, Shape> : never;

/** The rules are for named properties, which in a list means those beside its elements. */
type RuledKeys<T, Keys> = Chosen<T, Keys> & (T extends List ? keyof Properties<T> : unknown);

type Obeying<T, Keys, Which extends Rule> =
  T extends Scalar ? T
  : T extends Callable | List ?
    [RuledKeys<T, Keys>] extends [never] ?
      T
    : RebuiltEach<T, Shapes<T, RuledKeys<T, Keys>>[Which]>
  : [Chosen<T, Keys>] extends [never] ? T
  : Shapes<T, Chosen<T, Keys>>[Which];

/**
 * An object that has one or more of `Keys`, by default of all its keys. Other properties are unchanged,
 * as are arrays, and the members of a union that have none of `Keys`.
 *
 * @example
 * ```ts
 * import type { RequireAtLeastOne } from "twintype/types";
 *
 * type Contact = RequireAtLeastOne<{ email?: 1; phone?: 2 }>; //=> { email: 1; phone?: 2 } | { phone: 2; email?: 1 }
 * ```
 */
export type RequireAtLeastOne<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T | Keys extends unknown ? Obeying<T, Keys, "atLeastOne"> : never;

/**
 * An object that has one of `Keys` and none of the others. Other properties are unchanged.
 *
 * @example
 * ```ts
 * import type { RequireExactlyOne } from "twintype/types";
 *
 * type Source = RequireExactlyOne<{ url: 1; path: 2 }>; //=> { url: 1; path?: never } | { path: 2; url?: never }
 * ```
 */
export type RequireExactlyOne<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T | Keys extends unknown ? Obeying<T, Keys, "exactlyOne"> : never;

/**
 * An object that has one of `Keys` at most. Other properties are unchanged.
 *
 * @example
 * ```ts
 * import type { RequireOneOrNone } from "twintype/types";
 *
 * type Body = RequireOneOrNone<{ json: object; text: string }>;
 * const empty: Body = {};
 * const both: Body = { json: {}, text: "" }; //! not assignable
 * ```
 */
export type RequireOneOrNone<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T | Keys extends unknown ? Obeying<T, Keys, "oneOrNone"> : never;

/**
 * An object that has all of `Keys`, or none of them. Other properties are unchanged.
 *
 * @example
 * ```ts
 * import type { RequireAllOrNone } from "twintype/types";
 *
 * type Login = RequireAllOrNone<{ user: 1; password: 2 }>; //=> { user: 1; password: 2 } | { user?: never; password?: never }
 * ```
 */
export type RequireAllOrNone<T, Keys extends KeyOf<T> = KeysOfUnion<T>> =
  T | Keys extends unknown ? Obeying<T, Keys, "allOrNone"> : never;
