import type { Veiled } from "../../internal/generic.ts";

/**
 * Looks like `F` to constraint checks while `$` is generic, and is `V` once `$` is known. It passes a type
 * that you know to fit where the compiler cannot prove it, and unlike `Cast` it never changes the result.
 * Nothing checks that `V` really fits `F`.
 *
 * @example
 * ```ts
 * import type { Sneaky } from "twintype/types";
 *
 * type Loud<Word extends string> = `${Word}!`;
 * type Name<T> = T[keyof T];
 *
 * type Greet<T> = Loud<Sneaky<T, Name<T>, string>>;
 * type Hi = Greet<{ name: "hi" }>; //=> "hi!"
 * type Wrong<T> = Loud<Sneaky<T, Name<T>, number>>; //! does not satisfy the constraint 'string'
 * ```
 */
export type Sneaky<$, V = $, F = never> = Veiled<$, V, F>;
