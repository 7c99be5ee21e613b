type BaseOf<Literal> =
  Literal extends string ? string
  : Literal extends number ? number
  : Literal extends bigint ? bigint
  : never;

// The intersection changes no value, but the compiler no longer folds the literals into `Base`.
type Unfolded<Base> = Base extends null | undefined ? Base : Base & Record<never, never>;

/**
 * Admits any `Base`, while the editor still suggests `Literals`. The default base is their primitive type.
 *
 * @example
 * ```ts
 * import type { LiteralUnion } from "twintype/types";
 *
 * type Colour = LiteralUnion<"red" | "green">;
 * const custom: Colour = "#c0ffee";
 * type Known = Extract<Colour, "red" | "green">; //=> "red" | "green"
 * ```
 */
export type LiteralUnion<Literals, Base = BaseOf<Literals>> = Literals | Unfolded<Base>;
