/**
 * Part of a guard for a deeply recursive type.
 *
 * The problem: to compare `Result<A>` with `Result<B>` while they are generic, the compiler compares their branches, and
 * so unrolls the recursion without end. It does that unasked, to measure the variance of any alias or interface that
 * holds one. The guard keeps it out. It must name every type parameter, and reads:
 *
 *     [Unmeasured<A, B>, A, B, 0] extends [Unmeasured<A, B>, NoInfer<A>, NoInfer<B>, infer _] ? Sneaky<A | B, Result<A, B>, Bound> : never
 *
 * - The condition is always true, but differs for each `A` and `B`. The compiler compares branches only where the
 *   `extends` types are identical.
 * - The `infer` stops it from opening the branches when something is assigned to the type.
 * - `NoInfer` stops that inference from walking all of an argument that is a mapped type.
 * - `Sneaky` shows only `Bound` when the type is assigned to something.
 * - `Unmeasured` marks the variance as unreliable, so that known arguments are still compared by what they give.
 */
export type Unmeasured<A, B> = Record<keyof A | keyof B, 0>;
