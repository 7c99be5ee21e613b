import type { Leaf } from "../../internal/built-in.ts";
import type { IsIdentical } from "../../internal/identical.ts";
import type { Blank } from "../../internal/members.ts";
import type { Nested, TooNested } from "../../internal/nesting.ts";

// The compiler's identity tells an intersection from its flattened form, so what it refuses is compared again,
// member by member. Flattening both sides lazily would not do: the compiler takes three nested instances of
// one mapped type for a cycle, and calls them identical. `Beyond` is what to assume past the last level.
type Same<A, B, Depth extends 0[], Beyond> =
  [A, B] extends [B, A] ?
    IsIdentical<A, B> extends true ? true
    : unknown extends A | B ? false
    : Depth extends TooNested ? Beyond
    : false extends HasTwin<A, B, Nested<Depth>, Beyond> | HasTwin<B, A, Nested<Depth>, Beyond> ? false
    : true
  : false;

type HasTwin<Member, Union, Depth extends 0[], Beyond> =
  Member extends unknown ?
    true extends AreTwins<Member, Union, Depth, Beyond> ?
      true
    : false
  : never;

type Comparisons<A, B, Depth extends 0[], Beyond> = {
  [Key in keyof A]: Same<A[Key], B[Key & keyof B], Depth, Beyond>;
};

type AreTwins<A, B, Depth extends 0[], Beyond> =
  B extends A ?
    IsIdentical<A, B> extends true ? true
    : A extends Leaf ? false
    : IsIdentical<Blank<A>, Blank<B>> extends false ? false
    : Comparisons<A, B, Depth, Beyond> extends { [Key in keyof A]: true } ? true
    : false
  : false;

/**
 * Whether two types are the same. It tells `any` from everything else and sees `readonly` and `?`. An
 * intersection of objects equals the one object with the same members, outside a function's signature.
 * If two types are written differently and agree for ten levels, the answer is `boolean`.
 *
 * @example
 * ```ts
 * import type { IsEqual } from "twintype/types";
 *
 * type Yes = IsEqual<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>; //=> true
 * type No = IsEqual<{ a: any }, { a: 1 }>; //=> false
 * ```
 */
export type IsEqual<A, B> =
  [A, B] extends [B, A] ?
    Same<A, B, [], false> extends true ? true
    : Same<A, B, [], true> extends true ? boolean
    : false
  : false;
