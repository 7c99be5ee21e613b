/**
 * The compiler's own test of identity, which it applies to the targets of two deferred conditionals. It first infers
 * `Probe` from one to the other, and without `NoInfer` would walk all of a mapped type to do so.
 */
export type IsIdentical<A, B> =
  (<Probe>() => Probe extends NoInfer<A> ? 1 : 0) extends <Probe>() => Probe extends NoInfer<B> ? 1 : 0 ? true
  : false;
