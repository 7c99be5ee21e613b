/**
 * Part of a guard for a deeply recursive type, which the compiler would unroll without end to compare two generic
 * uses of it. It does that to measure the variance of any interface that holds one. The guard reads:
 *
 *     [Unmeasured<A, B>, A, B, 0] extends [Unmeasured<A, B>, A, B, infer _] ? Sneaky<A | B, Result<A, B>, Bound> : never
 *
 * Two conditional types that extend different types are not compared by branch, and one with an `infer` is not
 * opened as a target. As a source, `Sneaky` shows only `Bound`. `Unmeasured` marks the variance as unreliable, so that
 * known arguments are still compared by what they give.
 */
export type Unmeasured<A, B> = Record<keyof A | keyof B, 0>;
