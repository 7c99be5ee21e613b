// An alias, which a user's declarations can spell out. They could not name a private interface.
export type Branded<Name extends PropertyKey = never> = {
  // A string key, where a symbol would make the ESM and CJS declarations disagree.
  readonly "~brand": { readonly [_ in Name]: true };
};

/**
 * A `T` that other `T`s are not assignable to, until they are cast. Brands add up, and cost nothing at run
 * time.
 *
 * @example
 * ```ts
 * import type { Brand } from "twintype/types";
 *
 * type UserId = Brand<string, "UserId">;
 * const id = "u1" as UserId;
 * const text: string = id;
 * const forged: UserId = "u2"; //! not assignable
 * ```
 */
export type Brand<T, Name extends PropertyKey> = T & Branded<Name>;
