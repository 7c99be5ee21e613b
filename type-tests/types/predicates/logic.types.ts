import { expectTypeOf } from "expect-type";
import type { And, If, IsAny, IsEqual, IsLiteral, IsTuple, IsUnion, Not, Or, Xor } from "twintype/types";

expectTypeOf<If<true, 1, 2>>().toEqualTypeOf<1>();
expectTypeOf<If<false, 1, 2>>().toEqualTypeOf<2>();
expectTypeOf<If<boolean, 1, 2>>().toEqualTypeOf<1 | 2>();
expectTypeOf<If<any, 1, 2>>().toEqualTypeOf<1 | 2>();
expectTypeOf<If<never, 1, 2>>().toEqualTypeOf<2>();
expectTypeOf<If<true, unknown, any>>().toBeUnknown();

expectTypeOf<[Not<true>, Not<false>, Not<boolean>, Not<any>, Not<never>]>().toEqualTypeOf<
  [false, true, boolean, boolean, true]
>();

// Each row is the answer for `true`, `false`, `boolean`, `any` and `never` on the right.
type AndRow<A extends boolean> = [And<A, true>, And<A, false>, And<A, boolean>, And<A, any>, And<A, never>];
expectTypeOf<AndRow<true>>().toEqualTypeOf<[true, false, boolean, boolean, false]>();
expectTypeOf<AndRow<false>>().toEqualTypeOf<[false, false, false, false, false]>();
expectTypeOf<AndRow<boolean>>().toEqualTypeOf<[boolean, false, boolean, boolean, false]>();
expectTypeOf<AndRow<any>>().toEqualTypeOf<AndRow<boolean>>();
expectTypeOf<AndRow<never>>().toEqualTypeOf<AndRow<false>>();

type OrRow<A extends boolean> = [Or<A, true>, Or<A, false>, Or<A, boolean>, Or<A, any>, Or<A, never>];
expectTypeOf<OrRow<true>>().toEqualTypeOf<[true, true, true, true, true]>();
expectTypeOf<OrRow<false>>().toEqualTypeOf<[true, false, boolean, boolean, false]>();
expectTypeOf<OrRow<boolean>>().toEqualTypeOf<[true, boolean, boolean, boolean, boolean]>();
expectTypeOf<OrRow<any>>().toEqualTypeOf<OrRow<boolean>>();
expectTypeOf<OrRow<never>>().toEqualTypeOf<OrRow<false>>();

type XorRow<A extends boolean> = [Xor<A, true>, Xor<A, false>, Xor<A, boolean>, Xor<A, any>, Xor<A, never>];
expectTypeOf<XorRow<true>>().toEqualTypeOf<[false, true, boolean, boolean, true]>();
expectTypeOf<XorRow<false>>().toEqualTypeOf<[true, false, boolean, boolean, false]>();
expectTypeOf<XorRow<boolean>>().toEqualTypeOf<[boolean, boolean, boolean, boolean, boolean]>();
expectTypeOf<XorRow<any>>().toEqualTypeOf<XorRow<boolean>>();
expectTypeOf<XorRow<never>>().toEqualTypeOf<XorRow<false>>();

// Predicates are known to be boolean while their arguments are generic.
type Describe<T> = If<
  And<Not<IsAny<T>>, Or<IsUnion<T>, Xor<IsLiteral<T>, Or<IsTuple<T>, IsEqual<T, 0>>>>>,
  "yes",
  "no"
>;
expectTypeOf<Describe<"a">>().toEqualTypeOf<"yes">();
expectTypeOf<Describe<string>>().toEqualTypeOf<"no">();
