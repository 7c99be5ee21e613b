import type { Branded, BrandKey } from "../../internal/branded.ts";
import type { Omitted } from "../../internal/hybrid.ts";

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

/** Inference takes a member out of an intersection only if it is written the same. Otherwise this is `never`. */
type Less<T, Names extends PropertyKey> =
  T extends infer Rest & Branded<Names> ?
    Rest extends Branded<Names> ?
      never
    : Rest
  : never;

type LessOne<T, Name extends PropertyKey> = Name extends unknown ? Less<T, Name> : never;

/** An object that was rebuilt holds its brands as an ordinary property. */
type Unbranded<T, Names extends PropertyKey, Rest = Less<T, Names> | LessOne<T, Names>> =
  [Rest] extends [never] ? Omitted<T, BrandKey> : Unbrand<Rest>;

/**
 * The type that a {@link Brand} was made from, with all its brands removed.
 *
 * @example
 * ```ts
 * import type { Brand, Unbrand } from "twintype/types";
 *
 * type Id = Brand<Brand<string, "Id">, "Checked">;
 * type Plain = Unbrand<Id | null>; //=> string | null
 * ```
 */
export type Unbrand<T> =
  unknown extends T ? T
  : T extends Branded ? Unbranded<T, keyof T[BrandKey]>
  : T;
