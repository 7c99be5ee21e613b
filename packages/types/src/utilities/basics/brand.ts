import type { Branded } from "../../internal/branded.ts";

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
