import type { Leaf } from "../../internal/built-in.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Blank } from "../../internal/members.ts";
import type { Nested, TooNested } from "../../internal/nesting.ts";

// The compiler's identity tells an intersection from its flattened form, so what it refuses is compared again,
// member by member. Flattening both sides lazily would not do: the compiler takes three nested instances of
// one mapped type for a cycle, and calls them identical.
type Same<A, B, Depth extends 0[]> =
  [A, B] extends [B, A] ?
    IsIdentical<A, B> extends true ? true
    : unknown extends A | B ? false
    : Depth extends TooNested ? false
    : false extends HasTwin<A, B, Nested<Depth>> | HasTwin<B, A, Nested<Depth>> ? false
    : true
  : false;

type HasTwin<Member, Union, Depth extends 0[]> =
  Member extends unknown ?
    true extends AreTwins<Member, Union, Depth> ?
      true
    : false
  : never;

type Comparisons<A, B, Depth extends 0[]> = { [Key in keyof A]: Same<A[Key], B[Key & keyof B], Depth> };

type AreTwins<A, B, Depth extends 0[]> =
  B extends A ?
    IsIdentical<A, B> extends true ? true
    : A extends Leaf ? false
    : IsIdentical<Blank<A>, Blank<B>> extends false ? false
    : Comparisons<A, B, Depth> extends { [Key in keyof A]: true } ? true
    : false
  : false;

/**
 * Whether two types are the same. It tells `any` from everything else and sees `readonly` and `?`. An
 * intersection of objects equals the one object with the same members, down to ten levels and outside a
 * function's signature.
 *
 * @example
 * ```ts
 * import type { IsEqual } from "twintype/types";
 *
 * type Yes = IsEqual<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>; //=> true
 * type No = IsEqual<{ a: any }, { a: 1 }>; //=> false
 * ```
 */
export type IsEqual<A, B> = [A, B] extends [B, A] ? Same<A, B, []> : false;
